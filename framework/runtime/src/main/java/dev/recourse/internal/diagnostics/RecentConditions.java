package dev.recourse.internal.diagnostics;

import dev.recourse.LoggedCondition;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** The latest logged conditions. */
public final class RecentConditions {
    private final int limit;
    private final Deque<LoggedCondition> conditions = new ArrayDeque<>();

    RecentConditions(int limit) {
        if (limit < 0) {
            throw new IllegalArgumentException("The recent limit must be 0 or more, but is " + limit + ".");
        }
        this.limit = limit;
    }

    RecentConditions emptyCopy() {
        return new RecentConditions(limit);
    }

    synchronized void add(LoggedCondition condition) {
        conditions.addLast(condition);
        if (conditions.size() > limit) {
            conditions.removeFirst();
        }
    }

    synchronized List<LoggedCondition> list() {
        return List.copyOf(conditions);
    }
}
