// Prints a hash of the numbers of each point, and of the state as it grows. It runs on the host too,
// and an AVR must print the same.

#ifdef __AVR__
#include "serial.h"
#else
#include <stdint.h>
#include <stdio.h>
static void send(uint8_t byte) { putchar(byte); }
static void stop(void) {}
#endif

#include "chip.h"

static uint32_t mixed(uint32_t hash, int32_t drift, int16_t sleep, uint64_t load) {
    return ((hash ^ (uint32_t)drift) * (uint32_t)16777619 ^ (uint32_t)sleep) * 31 + (uint32_t)(load >> 9);
}

int main(void) {
    Chip state;
    for (size_t word = 0; word < CHIP_WORDS; word++) state.words[word] = 0;
    uint32_t hash = 1;
    for (size_t index = 0; index < CHIP_POINTS; index++) {
        ChipItem point = (ChipItem)index;
        hash = mixed(hash, chip_drift(state), chip_sleep(state), chip_load(state));
        hash = mixed(hash, chip_item_drift(point), chip_item_sleep(point), chip_item_load(point));
        state = chip_with(state, point);
    }
    for (; hash != 0; hash >>= 4) send((uint8_t)('a' + hash % 16));
    send('\n');
    stop();
    return 0;
}
