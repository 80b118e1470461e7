package dev.recourse.aspects.internal.handler;

import dev.recourse.aspects.internal.declaration.AdvisedMethod;
import dev.recourse.aspects.internal.declaration.ResolvedAnnotation;
import dev.recourse.aspects.internal.model.ClassModel;
import dev.recourse.aspects.internal.model.Member;
import dev.recourse.internal.util.Lists;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The methods that a handler's name stands for.
 *
 * @param overloads one for each condition type, the most specific first; never empty
 * @param types the types to handle: those that the annotation names, or else those of the handlers' parameters
 */
public record HandlerLookup(HandlerName name, List<HandlerMethod> overloads, List<ClassModel> types) {

    /**
     * Finds and checks a handler.
     *
     * @param on the condition types that the annotation names, if any
     */
    public static HandlerLookup find(ResolvedAnnotation resolved, String text, HandlerRule rule, List<ClassModel> on) {
        AdvisedMethod advisedMethod = resolved.advisedMethod();
        HandlerName name = new HandlerName(resolved, text);
        String words = rule.describe(advisedMethod.member());
        List<Member> candidates = name.candidates(words);
        List<HandlerMethod> fitting = new ArrayList<>();
        for (Member candidate : candidates) {
            HandlerMethod handler = HandlerMethod.fit(candidate, advisedMethod.member(), rule, on);
            if (handler != null) {
                fitting.add(handler);
            }
        }
        name.meant(fitting.isEmpty() ? candidates : Lists.map(fitting, HandlerMethod::member));
        if (fitting.isEmpty()) {
            throw name.refuse(
                    "the parameters of "
                            + candidates.stream().map(Member::signature).collect(Collectors.joining(" and "))
                            + " do not fit",
                    words);
        }
        for (ClassModel type : on) {
            if (fitting.stream().noneMatch(handler -> takes(handler, type))) {
                throw name.refuse(
                        "on names " + type.simpleName() + ", which " + join(fitting) + " cannot take",
                        "Widen the handler's " + rule.noun() + " parameter, or narrow on.");
            }
        }
        Map<String, List<HandlerMethod>> byCondition = new LinkedHashMap<>();
        for (HandlerMethod handler : fitting) {
            ClassModel selected = rule.selects(handler);
            if (on.isEmpty() || on.stream().anyMatch(type -> takes(handler, type) || selected.isSubtypeOf(type))) {
                byCondition
                        .computeIfAbsent(selected.name(), key -> new ArrayList<>())
                        .add(handler);
            }
        }
        List<HandlerMethod> overloads = new ArrayList<>();
        for (List<HandlerMethod> rivals : byCondition.values()) {
            HandlerMethod best = best(rivals, name, rule, words);
            name.checkCallable(best.member(), rule.awaited());
            int place = 0;
            while (place < overloads.size() && !takes(overloads.get(place), rule.selects(best))) {
                place++;
            }
            overloads.add(place, best);
        }
        return new HandlerLookup(name, overloads, on.isEmpty() ? Lists.map(overloads, rule::selects) : on);
    }

    private static boolean takes(HandlerMethod handler, ClassModel type) {
        ClassModel condition = handler.condition();
        return condition == null || type.isSubtypeOf(condition);
    }

    private static HandlerMethod best(List<HandlerMethod> rivals, HandlerName name, HandlerRule rule, String words) {
        List<HandlerMethod> usable =
                Lists.filter(rivals, handler -> rule.acceptsReturn().test(handler.returned()));
        if (usable.isEmpty()) {
            throw name.refuse(
                    rivals.get(0) + " returns " + rivals.get(0).member().returnType(), words);
        }
        List<HandlerMethod> best = usable.size() == 1
                ? usable
                : Lists.filter(usable, handler -> usable.stream().allMatch(handler::isAsSpecificAs));
        if (best.size() != 1) {
            throw name.refuse(join(usable) + " fit equally well", "Rename or remove all but one of them.");
        }
        return best.get(0);
    }

    private static String join(List<HandlerMethod> handlers) {
        return handlers.stream().map(HandlerMethod::toString).collect(Collectors.joining(" and "));
    }

    public Invoker invoker() {
        return invoker(name.shape().ofVoidHandler());
    }

    public boolean suspends() {
        return overloads.stream().anyMatch(handler -> handler.member().suspends());
    }

    /** With what an overload that is void stands for. */
    public Invoker invoker(@Nullable Object whenVoid) {
        return new Invoker(name, overloads, true, whenVoid);
    }

    /** It gives null, unless the handler suspends. */
    public Invoker invokerWithoutResult() {
        return new Invoker(name, overloads, false, null);
    }
}
