package org.flockwright.runtime.internal.machines;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Carries messages between agents, flocks and the game. One that arrives is heard for one step. */
public final class Post {
    private static final int MOST_LETTERS = 1 << 20;
    private static final int BYTES_EACH = 64;
    private static final double TIME_SLACK = 1e-5;

    /** Those from {@link #waiting} on are spare. */
    private final List<Letter> letters = new ArrayList<>();

    private final Letter discarded = new Letter();
    private int waiting;
    private long lost;

    public Post copy() {
        Post copy = new Post();
        letters.subList(0, waiting).forEach(letter -> copy.letters.add(letter.copy()));
        copy.waiting = waiting;
        copy.lost = lost;
        return copy;
    }

    /** Starts a letter, which the caller addresses. */
    public Letter write(String message, double due) {
        if (waiting == MOST_LETTERS) {
            lost++;
            return discarded;
        }
        if (waiting == letters.size()) {
            letters.add(new Letter());
        }
        Letter letter = letters.get(waiting++);
        letter.message = message;
        letter.due = due;
        return letter;
    }

    /** Hands over what is due. All flocks must have been sorted. */
    public void deliver(double time, List<LiveMachine> machines) {
        for (int index = waiting - 1; index >= 0; index--) {
            Letter letter = letters.get(index);
            if (letter.due <= time + TIME_SLACK) {
                for (int machine = 0; machine < machines.size(); machine++) {
                    machines.get(machine).receive(letter);
                }
                Collections.swap(letters, index, --waiting);
            }
        }
    }

    /** How many were dropped because too many were on their way. */
    public long lost() {
        return lost;
    }

    public long bytes() {
        return (long) BYTES_EACH * waiting;
    }
}
