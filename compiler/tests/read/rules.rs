use downsets_compiler::read::{Format, Reader};

use crate::{assert_clean, assert_refuses, assert_warns};

#[test]
fn a_rule_lists_what_its_name_needs() {
    for text in [
        "a:\nb:\nc: a b",
        "a:\nb: none\nc: a, b  # both",
        "a: -\nb: []\nc: [a, b]",
        "a:\nb:\nc:\ta\tb",
        "a:\nb:\nc: a; b",
        "a:\nb:\nc: a and b",
        "a\nb\nc: a\nc:b",
        "a;\nb;\nc: a, b;",
        "a; b; c: a, b",
        "    a;\n    b; // free\n    c: a, b",
        "CC := cc\n.PHONY: c\na b:\n\t$(CC) -o x: y -> z\nc:: a \\\n  | b ; touch c\nc: X = 1",
    ] {
        assert_clean(&Reader::new(), &[(text, "a | b | c<a&b")]);
    }
    assert_clean(
        &Reader::new(),
        &[
            ("app: main.o lib/util.o", "app<main.o&lib/util.o | main.o | lib/util.o"),
            ("GO:2: GO:1", "GO:2<GO:1 | GO:1"),
            ("cut out:\nsew up: cut out", "cut out | sew up<cut out"),
        ],
    );
}

#[test]
fn a_makefile_is_cut_into_names_as_make_does_it() {
    assert_clean(
        &Reader::new(),
        &[
            ("app:## Builds it\n\ttouch app", "app"),
            ("app: a#b c\n\ttouch app", "app<a | a"),
            ("app: a\\#b # c \\\nd: e\n\ttouch app", "app<a#b | a#b"),
            ("all: a\na::c\nc:", "all<a | a<c | c"),
            ("a b &: c|d .WAIT e\n\tcc", "a<c&d&e | b<c&d&e | c | d | e"),
            ("debug: export MODE=dev\ndebug: override X += 1\ndebug: app", "debug<app | app"),
            ("app: gen.h\n.//gen.h: ./spec\nspec:", "app<gen.h | gen.h<./spec | ./spec"),
            ("check: mypy\nmypy:\n\tmypy", "check<mypy | mypy"),
            ("a: b ; c\nc:\n\ttouch c", "a<b | b | c"),
            ("b.o: my\\ b.c \\\n x$$.h\nx$$.h:", "b.o<my b.c&x$.h | my b.c | x$.h"),
            ("C:/b.o: C:/b.c\n", "C:/b.o<C:/b.c | C:/b.c"),
            ("define X =\nx: y z\nendef\nvpath %.c src\nexport\nundefine Y\na: b", "a<b | b"),
            ("X = 1\n\tY = 2\nexport: include\ninclude:", "export<include | include"),
        ],
    );
    // None of these is make's.
    let note = ".NET:\nload balancer: .NET\napp: .NET, load balancer";
    assert_clean(&Reader::new(), &[(note, ".NET | load balancer<.NET | app<.NET&load balancer")]);
}

#[test]
fn a_note_is_held_to_more_than_a_makefile() {
    let cases = [
        ("a:\nb: a\nc: d", "line 3: `d` has no rule"),
        ("b c: a", "line 1: `b c` is read as several names"),
    ];
    assert_warns(&Reader::new(), &cases);
    let named = Reader::new().format(Format::Rules);
    assert_clean(&named, &[(cases[0].0, "a | b<a | c<d | d"), (cases[1].0, "b<a | c<a | a")]);
    assert_warns(&named, &[("a:\nb:\n\ta", "line 3: `a` is skipped as a recipe")]);
}

#[test]
fn what_only_make_can_follow_is_refused() {
    assert_refuses(
        &Reader::new(),
        &[
            ("all: $(OBJECTS)", "line 1: `$(OBJECTS)` is a variable"),
            ("a: b\n%.o: %.c\n\tcc", "line 2: `%.o` is a variable, a pattern"),
            ("a: b\ninclude more.mk", "line 2: `include more.mk` is more than a plain rule"),
            ("a: b\nifdef X\nb: c\nendif", "line 2: `ifdef X`"),
            ("a: b\n.RECIPEPREFIX = >", "line 2: `.RECIPEPREFIX = >` is more"),
            ("a: b\nX := $(eval b: c)", "line 2: `X := $(eval b: c)` is more"),
            ("a: b\n.c.o:\n\tcc", "line 2: `.c.o` is a variable, a pattern"),
            ("a:\nc: a; x", "line 2: `x` may be needs or a recipe"),
            ("a:\n  b", "line 2: expected `name: needs`"),
            (
                "Rail = 0;\nClock = 4: Rail;",
                "line 2: `Clock = 4: Rail` looks like another notation",
            ),
        ],
    );
}
