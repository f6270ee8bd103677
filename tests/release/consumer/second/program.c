// Prints the numbering and the packed tables of a header with a `Board`.

#include <assert.h>
#include <inttypes.h>
#include <stdio.h>

// The user's own names, which no later header may take.
#define BOARD_REGISTERS 1
typedef struct { uint8_t by_bit[32]; } BoardRequests;
typedef int BoardError, BoardRule;
int board_closure_of, board_try_with, board_is_valid, board_sum, part_draw, part_needs;

int main(void) {
    Board board = board_with(BOARD_EMPTY, PART_PLL), found;
    assert(PART_RADIO == 30 && BOARD_POINTS == 10 && sizeof(BoardWord) == 4);
    assert(board.words[0] == 0x304 && !board_from_bits(0x306, &found));
    assert(board_bits(board_without(board, PART_CRYSTAL)) == 0x100);

    printf("%016" PRIx64 " %u\n", BOARD_FINGERPRINT, (unsigned)BOARD_COUNT);
    board = BOARD_EMPTY;
    for (unsigned rank = 0; rank < BOARD_COUNT; rank++, board_next(&board)) {
        Part highest;
        assert(board_from_rank(rank, &found) && board_equals(found, board));
        assert(board_from_bits(board_bits(board), &found) && board_rank(found) == rank);
        printf("%u %" PRIx32 " %u %" PRId32 " %.2f %d %s\n", rank, board_bits(board),
               (unsigned)board_draw(board), board_trim(board), (double)board_volts(board),
               board_within(board), board_highest(board, &highest) ? part_name(highest) : "-");
    }
    return 0;
}
