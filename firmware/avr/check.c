// Checks a generated header on an AVR, and sends "ok" or "no" to the serial port. It has no string
// and no global, so any RAM that the program takes is the header's.

#include "plan.h"
#include "serial.h"

// `next` reads other tables than `rank` does, and the table `hundreds` has each rank over 100.
static bool agrees(void) {
    Plan state = PLAN_EMPTY, found;
    uint32_t rank = 0;
    do {
        if (plan_rank(state) != rank || plan_hundreds(state) != rank / 100) return false;
        if (!plan_from_rank(rank, &found) || !plan_equals(found, state)) return false;
        // A flip is valid only if it adds or removes one point in a valid step.
        PlanItem point = (PlanItem)(rank % PLAN_POINTS);
        bool is_valid = plan_is_addable(state, point) || plan_is_removable(state, point);
        if (plan_from_bits(plan_bits(state) ^ (uint32_t)1 << point, &found) != is_valid) return false;
        rank++;
    } while (plan_next(&state));
    return rank == PLAN_COUNT;
}

int main(void) {
    bool ok = agrees();
    send(ok ? 'o' : 'n');
    send(ok ? 'k' : 'o');
    send('\n');
    stop();
    return 0;
}
