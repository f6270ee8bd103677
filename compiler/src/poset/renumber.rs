//! The same order with its points numbered anew.

use super::Poset;

impl Poset {
    /// Point `i` of the result is `points[i]`, where each point stands once.
    pub(crate) fn renumbered(&self, points: &[usize]) -> Self {
        let mut new = vec![0; self.len()];
        for (number, &point) in points.iter().enumerate() {
            new[point] = number;
        }
        let renumbered = |list: &Vec<usize>| {
            let mut list: Vec<_> = list.iter().map(|&other| new[other]).collect();
            list.sort_unstable();
            list
        };
        // The lists of rules are empty where there are none.
        let edges = |neighbours: &[Vec<usize>]| {
            let mut lists = Vec::new();
            for &point in &points[..neighbours.len()] {
                lists.push(renumbered(&neighbours[point]));
            }
            lists
        };
        let mut choices = vec![Vec::new(); self.choices.len()];
        for (point, lists) in self.choices.iter().enumerate() {
            for list in lists {
                choices[new[point]].push(renumbered(list));
            }
        }
        let mut points_by_name = self.points_by_name.clone();
        points_by_name.values_mut().for_each(|point| *point = new[*point]);
        Self {
            names: points.iter().map(|&point| self.names[point].clone()).collect(),
            lines: points.iter().map(|&point| self.lines[point]).collect(),
            points_by_name,
            needs: edges(&self.needs),
            needed_by: edges(&self.needed_by),
            choices,
            excludes: edges(&self.excludes),
            bottom_up: self.bottom_up.iter().map(|&point| new[point]).collect(),
        }
    }
}
