// How a program in simavr prints and ends.

#include <avr/interrupt.h>
#include <avr/io.h>
#include <avr/sleep.h>

static void send(uint8_t byte) {
    UCSR0B = 1 << TXEN0;
    loop_until_bit_is_set(UCSR0A, UDRE0);
    UDR0 = byte;
}

static void stop(void) {
    cli();
    sleep_mode();
}
