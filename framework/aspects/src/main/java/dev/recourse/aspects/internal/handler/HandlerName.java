package dev.recourse.aspects.internal.handler;

import dev.recourse.aspects.internal.call.Call;
import dev.recourse.aspects.internal.declaration.AdvisedMethod;
import dev.recourse.aspects.internal.declaration.PlanningContext;
import dev.recourse.aspects.internal.declaration.Refusal;
import dev.recourse.aspects.internal.declaration.ResolvedAnnotation;
import dev.recourse.aspects.internal.declaration.ResultShape;
import dev.recourse.aspects.internal.model.ClassModel;
import dev.recourse.aspects.internal.model.Hierarchy;
import dev.recourse.aspects.internal.model.KotlinFunctions;
import dev.recourse.aspects.internal.model.Member;
import dev.recourse.aspects.internal.model.TypeModel;
import dev.recourse.internal.util.Lists;
import dev.recourse.internal.util.NearMisses;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A handler's name, resolved to the methods that bear it, and the checks that hold for every kind of handler. */
final class HandlerName {
    private final AdvisedMethod advisedMethod;
    private final @Nullable String bean;
    private final String name;
    private final Hierarchy owner;
    private final @Nullable ClassModel writtenIn;

    HandlerName(ResolvedAnnotation resolved, String text) {
        int split = text.indexOf("::");
        this.advisedMethod = resolved.advisedMethod();
        this.writtenIn = split < 0 ? resolved.owner() : null;
        this.bean = split < 0 ? null : text.substring(0, split);
        this.name = split < 0 ? text : text.substring(split + 2);
        this.owner = bean == null ? advisedMethod.hierarchy() : beanClass(advisedMethod.planning(), bean);
    }

    private static Hierarchy beanClass(PlanningContext planning, String bean) {
        Class<?> type = planning.beanType(bean);
        if (type == null) {
            throw new Refusal(
                            "no bean named " + bean,
                            NearMisses.question(bean, planning.beanNames())
                                    + "A handler written as bean::method needs a Spring bean of that name.")
                    .forMissingBean();
        }
        return new Hierarchy(ClassModel.of(type));
    }

    /** The methods of this name but the advised one itself; never empty. */
    List<Member> candidates(String rule) {
        List<Member> named = owner.named(name, writtenIn);
        if (named.isEmpty() && KotlinFunctions.companionHas(owner.type(), name)) {
            throw refuse(
                    name + " is in the companion object", "Annotate it with @JvmStatic, or move it into the class.");
        }
        if (named.isEmpty()) {
            List<Member> others = owner.members().stream().filter(this::isOther).toList();
            List<String> near =
                    NearMisses.of(name, others.stream().map(Member::name).toList());
            List<Member> meant = others.stream()
                    .filter(member -> near.contains(member.name()))
                    .toList();
            meant(meant);
            throw refuse(
                    "no method named " + name
                            + (bean == null ? "" : " in " + owner.type().simpleName()),
                    NearMisses.question(meant.stream().map(Member::signature).toList()) + rule);
        }
        List<Member> candidates = Lists.filter(named, this::isOther);
        if (candidates.isEmpty()) {
            throw refuse("a method cannot be its own handler", rule);
        }
        return candidates;
    }

    /** Keeps the annotations of the class away from these methods. */
    void meant(List<Member> members) {
        members.forEach(member -> advisedMethod.handlers().add(member.method()));
    }

    /** Checks that a handler whose signature fits can be called from the advised method. */
    void checkCallable(Member handler, boolean awaited) {
        Member advised = advisedMethod.member();
        if (handler.suspends()) {
            checkSuspending(handler, awaited);
        }
        if (bean == null && advised.method().isStatic() && !handler.method().isStatic()) {
            throw new Refusal(
                    "the method is static, but " + handler.signature() + " is not", "Make the handler static.");
        }
        for (TypeModel thrown : handler.thrown()) {
            // As for the compiler, an exception variable that nothing constrains is unchecked.
            boolean inferred = handler.method().typeParameters().contains(thrown)
                    && ClassModel.of(Exception.class).isSubtypeOf(thrown.erasure());
            if (!inferred && !advised.mayThrow(thrown.erasure())) {
                throw new Refusal(
                        handler.signature() + " throws " + thrown + ", which the method does not declare",
                        "Add it to the throws clause of " + advised.name() + ", or catch it in the handler.");
            }
        }
        advisedMethod.willInvoke(handler.method());
    }

    private void checkSuspending(Member handler, boolean awaited) {
        String subject = handler.signature() + " is a suspend function";
        if (!awaited) {
            throw new Refusal(
                    subject + ", but this handler runs where nothing can wait for it",
                    "Remove suspend. Only a handler that gives the result, @OnSuccess and @Finally may suspend.");
        }
        if (!shape().isCoroutine()) {
            throw new Refusal(
                    subject + ", but the method is not", "Remove suspend from the handler, or add it to the method.");
        }
        if (KotlinFunctions.isValueClass(handler.returnType().erasure())) {
            throw new Refusal(subject + " that returns a value class", "Return a Flow of it.");
        }
    }

    ResultShape shape() {
        return advisedMethod.shape();
    }

    /** A mistake in the look-up, unless a subclass may yet supply the handler. */
    Refusal refuse(String problem, String remedy) {
        return advisedMethod.isIncomplete() ? Refusal.untilStartUp() : new Refusal(problem, remedy);
    }

    /** What gives the object to run a handler on. */
    Function<Call, @Nullable Object> receiver(Member handler) {
        String beanName = bean;
        if (handler.method().isStatic()) {
            return call -> null;
        }
        if (beanName == null) {
            return Call::target;
        }
        PlanningContext planning = advisedMethod.planning();
        return call -> planning.bean(beanName);
    }

    private boolean isOther(Member member) {
        return !member.method().equals(advisedMethod.member().method());
    }
}
