// Switches the points of a header at random, and prints a hash of all that happens.
// It runs on the host too, and an AVR must print the same.

#ifdef __AVR__
#include "serial.h"
#else
#include <stdint.h>
#include <stdio.h>
static void send(uint8_t byte) { putchar(byte); }
static void stop(void) {}
#endif

#include "chip.h"

static uint32_t mixed(uint32_t hash, uint32_t value) {
    return (hash ^ value) * (uint32_t)16777619 + 1;
}

int main(void) {
    Chip state, target, found;
    for (size_t word = 0; word < CHIP_WORDS; word++) state.words[word] = 0;
    uint32_t hash = 1;
    for (int turn = 0; turn < 200; turn++) {
        ChipItem point = (ChipItem)chip_position_((size_t)((hash >> 8) % CHIP_POINTS));
        if (turn % 4 == 3) target = chip_without(state, point);
#ifdef HAS_RULES
        else if (!chip_try_with(state, point, &target, NULL)) target = state;
#else
        else target = chip_with(state, point);
#endif
        hash = mixed(mixed(hash, chip_is_addable(state, point)), chip_is_removable(state, point));
        while (chip_step_to(&state, target, &point)) hash = mixed(hash, (uint32_t)point);
        uint8_t *byte = (uint8_t *)target.words + (hash >> 8) % sizeof target;
        *byte = (uint8_t)(*byte ^ 1 << turn % 8);
        hash = mixed(hash, chip_from_bits(target.words, &found));
    }
    for (; hash != 0; hash >>= 4) send((uint8_t)('a' + hash % 16));
    send('\n');
    stop();
    return 0;
}
