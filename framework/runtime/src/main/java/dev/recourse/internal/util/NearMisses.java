package dev.recourse.internal.util;

import java.util.Collection;
import java.util.List;
import java.util.Locale;

/** Finds what a misspelt name was probably meant to be. */
public final class NearMisses {
    private static final int MOST = 3;

    private NearMisses() {}

    /** The known names that are closest to the given one, if any is close. */
    public static List<String> of(String given, Collection<String> known) {
        int allowed = Math.min(3, Math.max(1, given.length() / 3));
        int best = known.stream().mapToInt(name -> distance(given, name)).min().orElse(0);
        return known.stream()
                .filter(name -> best <= allowed && distance(given, name) == best)
                .distinct()
                .sorted()
                .limit(MOST)
                .toList();
    }

    /** For example {@code "Did you mean a or b? "}; empty if there is nothing to suggest. */
    public static String question(List<String> suggestions) {
        return suggestions.isEmpty() ? "" : "Did you mean " + String.join(" or ", suggestions) + "? ";
    }

    /** The question for the near misses of a name. */
    public static String question(String given, Collection<String> known) {
        return question(of(given, known));
    }

    /** The edit distance, ignoring case, where swapping two neighbours counts once. */
    private static int distance(String first, String second) {
        String a = first.toLowerCase(Locale.ROOT);
        String b = second.toLowerCase(Locale.ROOT);
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
