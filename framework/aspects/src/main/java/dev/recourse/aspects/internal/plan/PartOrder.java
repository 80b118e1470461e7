package dev.recourse.aspects.internal.plan;

import dev.recourse.annotation.DeferErrors;
import dev.recourse.annotation.LogConditions;
import dev.recourse.annotation.Parkable;
import dev.recourse.annotation.RetryOnError;
import dev.recourse.annotation.SplitOnError;
import dev.recourse.annotation.WithMessage;
import dev.recourse.annotation.WithWarning;
import dev.recourse.aspects.internal.call.ListSplitter;
import dev.recourse.aspects.internal.declaration.AdvisedMethod;
import dev.recourse.aspects.internal.declaration.ResolvedAnnotation;
import dev.recourse.aspects.internal.feature.ReplayScopes;
import dev.recourse.internal.engine.Scope;
import dev.recourse.internal.policy.DefaultPolicy;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** The cases in which the parts of a plan do not nest in the order of their features. */
final class PartOrder {
    private PartOrder() {}

    static List<PlanPart> arrange(AdvisedMethod method, List<PlanPart> written) {
        ListSplitter splitter = method.splitter();
        DefaultPolicy policy = method.policy();
        List<PlanPart> parts = written;
        if (splitter != null) {
            parts = aroundSplit(parts, splitter);
        } else if (method.parker() != null || (policy != null && policy.seesCommitErrors())) {
            parts = decidingOutside(parts);
        }
        return method.parker() == null ? parts : withReplay(parts);
    }

    /**
     * Puts the parts of a plan in the order in which a split method runs them. The inner annotations move out around the
     * whole call, since they are to decide about a lone item after its rollback, and hear of a warning after its commit.
     */
    private static List<PlanPart> aroundSplit(List<PlanPart> parts, ListSplitter splitter) {
        PlanPart split = parts.stream()
                .filter(part -> part.has(SplitOnError.class))
                .findFirst()
                .orElseThrow();
        int place = parts.indexOf(split);
        List<PlanPart> arranged = new ArrayList<>(parts.subList(0, place));
        parts.stream().filter(part -> !part.outer()).forEach(part -> arranged.add(part.movedOut()));
        // The settings of an application are found through the scopes of its calls, so there must be one.
        arranged.add(new PlanPart(true, false, split.resolvedAnnotations(), List.of(call -> new Scope()), null));
        arranged.add(new PlanPart(true, false, split.resolvedAnnotations(), List.of(), splitter));
        parts.stream().skip(place + 1L).filter(PlanPart::outer).forEach(arranged::add);
        arranged.add(split);
        // What the body defers into a block that will throw it must roll back its part, so each has such a block too.
        parts.stream()
                .filter(part -> part.has(DeferErrors.class)
                        && part.resolvedAnnotations().get(0).text("handler").isEmpty())
                .forEach(arranged::add);
        return arranged;
    }

    /** Those that decide move outside the retries and the transaction. They then see an error at commit, and all that was deferred. */
    private static List<PlanPart> decidingOutside(List<PlanPart> parts) {
        Predicate<PlanPart> decides = part ->
                !part.outer() && !part.has(DeferErrors.class) && !part.has(LogConditions.class) && !isOnEntry(part);
        List<PlanPart> arranged = new ArrayList<>(parts);
        arranged.removeIf(decides);
        arranged.addAll(
                countWhile(arranged, part -> part.outer() && !part.has(RetryOnError.class)),
                parts.stream().filter(decides).map(PlanPart::movedOut).toList());
        return arranged;
    }

    /** Adds the scopes that a replay needs on either side of the transaction. */
    private static List<PlanPart> withReplay(List<PlanPart> parts) {
        List<ResolvedAnnotation> parkable = parts.stream()
                .filter(part -> part.has(Parkable.class))
                .findFirst()
                .orElseThrow()
                .resolvedAnnotations();
        List<PlanPart> arranged = new ArrayList<>(parts);
        arranged.add(
                countWhile(arranged, PlanPart::outer),
                new PlanPart(true, false, parkable, List.of(call -> ReplayScopes.aroundAttempt()), null));
        arranged.add(
                countWhile(arranged, part -> part.outer() || !isOnEntry(part)),
                new PlanPart(false, false, parkable, List.of(call -> ReplayScopes.aroundBody()), null));
        return arranged;
    }

    private static int countWhile(List<PlanPart> parts, Predicate<PlanPart> test) {
        return (int) parts.stream().takeWhile(test).count();
    }

    private static boolean isOnEntry(PlanPart part) {
        return part.has(WithWarning.class) || part.has(WithMessage.class);
    }
}
