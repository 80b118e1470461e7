package dev.recourse.spring.internal.proxy;

import dev.recourse.aspects.internal.declaration.Mistake;
import dev.recourse.aspects.internal.declaration.MistakesException;
import dev.recourse.aspects.internal.plan.Plan;
import dev.recourse.spring.internal.transaction.RollbackInterceptor;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.springframework.core.annotation.MergedAnnotations;

/**
 * The other advice of one method, divided by where it runs.
 *
 * @param before outside the plan
 * @param between inside the plan's outer half and outside its inner half
 * @param after inside the plan
 */
public record Placement(List<Object> before, List<Object> between, List<Object> after) {
    private static final String POST_AUTHORIZE = "org.springframework.security.access.prepost.PostAuthorize";

    /**
     * Divides a chain.
     *
     * @param mark where our advisor's order put it
     * @throws MistakesException if no place would be right
     */
    public static Placement of(Plan plan, Class<?> targetClass, List<Object> chain, int mark) {
        int outside = last(chain, kind -> kind == Neighbour.OUTSIDE) + 1;
        List<Object> before = new ArrayList<>(chain.subList(0, outside));
        List<Object> rest = new ArrayList<>();
        if (plan.outer() != null) {
            // What must be inside our outer half follows it inward. Spring's own retry, for one, puts itself first.
            before.stream().filter(other -> Neighbour.of(other).liesBetween()).forEach(rest::add);
            before.removeIf(other -> Neighbour.of(other).liesBetween());
            if (last(rest, kind -> kind == Neighbour.TRANSACTION) >= 0 && authorizesAfterwards(plan, targetClass)) {
                throw new MistakesException(
                        List.of(
                                mistake(
                                        plan,
                                        "it must run inside security and outside the transaction, but the transaction is ordered outside"
                                                + " @PostAuthorize, so that a denial rolls it back.\n"
                                                + "Move the Recourse annotation to a bean that this method calls, or to one that calls it.")));
            }
        }
        int start = rest.isEmpty() ? Math.max(0, mark - outside) : 0;
        rest.addAll(chain.subList(outside, chain.size()));
        int end = last(rest, Neighbour::liesBetween) + 1;
        for (int i = 0; i < start; i++) {
            if (Neighbour.of(rest.get(i)).liesBetween() && plan.outer() != null) {
                start = i;
            }
        }
        end = Math.max(start, end);
        before.addAll(rest.subList(0, start));
        return new Placement(before, rest.subList(start, end), rest.subList(end, rest.size()));
    }

    /** Puts a {@link RollbackInterceptor} just inside each transaction of a chain, and a bypass around each retry. */
    public static List<Object> guard(List<Object> chain, Plan plan) {
        List<Object> result = new ArrayList<>();
        for (Object interceptor : chain) {
            result.addAll(
                    switch (Neighbour.of(interceptor)) {
                        case TRANSACTION -> RollbackInterceptor.around(interceptor, plan);
                        case RETRY -> List.of(UnwindingBypass.OUTSIDE, interceptor, UnwindingBypass.INSIDE);
                        default -> List.of(interceptor);
                    });
        }
        return result;
    }

    public static Mistake mistake(Plan plan, String reason) {
        return new Mistake("@" + plan.describe().get(0).annotation() + " on " + plan + ": " + reason);
    }

    static int last(List<Object> chain, Predicate<Neighbour> wanted) {
        int index = chain.size() - 1;
        while (index >= 0 && !wanted.test(Neighbour.of(chain.get(index)))) {
            index--;
        }
        return index;
    }

    private static boolean authorizesAfterwards(Plan plan, Class<?> targetClass) {
        return Stream.of(plan.method(), targetClass)
                .anyMatch(element -> MergedAnnotations.from(element, MergedAnnotations.SearchStrategy.TYPE_HIERARCHY)
                        .isPresent(POST_AUTHORIZE));
    }
}
