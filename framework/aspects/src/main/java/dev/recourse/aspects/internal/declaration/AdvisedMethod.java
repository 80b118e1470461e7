package dev.recourse.aspects.internal.declaration;

import dev.recourse.aspects.internal.call.ListSplitter;
import dev.recourse.aspects.internal.call.Parker;
import dev.recourse.aspects.internal.model.Hierarchy;
import dev.recourse.aspects.internal.model.Member;
import dev.recourse.aspects.internal.model.MethodModel;
import dev.recourse.internal.policy.DefaultPolicy;
import java.lang.annotation.Annotation;
import java.lang.reflect.Modifier;
import java.time.Duration;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One method of one class, while it is checked and planned. */
public final class AdvisedMethod {
    private final Hierarchy hierarchy;
    private final Member member;
    private final @Nullable PlanningContext planning;
    private final Set<MethodModel> handlers = new HashSet<>();
    private final Set<MethodModel> invoked = new LinkedHashSet<>();

    private final ResultShape shape;
    private final Parameters parameters;
    private final Set<Class<? extends Annotation>> annotations = new HashSet<>();
    private boolean watchesExits;
    private @Nullable ListSplitter splitter;
    private @Nullable Parker parker;
    private @Nullable DefaultPolicy policy;
    private Duration retryWaits = Duration.ZERO;

    /** There is no context at compile time. With {@code flows} false, a {@code Flow} is a value like any other. */
    public AdvisedMethod(Hierarchy hierarchy, Member member, @Nullable PlanningContext planning, boolean flows) {
        this.hierarchy = hierarchy;
        this.member = member;
        this.planning = planning;
        this.shape = ResultShape.of(member, flows);
        this.parameters = new Parameters(hierarchy.type(), member);
    }

    /** Notes an annotation that is written or configured, before any is checked. */
    void declare(Class<? extends Annotation> annotation) {
        annotations.add(annotation);
    }

    public boolean has(Class<? extends Annotation> annotation) {
        return annotations.contains(annotation);
    }

    public ResultShape shape() {
        return shape;
    }

    public Parameters parameters() {
        return parameters;
    }

    /** Asks the features further in, which are made later, to report their exits to a {@code SuccessScope}. */
    public void watchExits() {
        watchesExits = true;
    }

    /** Tells the features further in, which are made later, and the plan, that they run for each part of a list. */
    public void splitWith(ListSplitter chosen) {
        splitter = chosen;
    }

    @Nullable
    public ListSplitter splitter() {
        return splitter;
    }

    /** Tells the features further in, which are made later, and the plan, where failed calls go. */
    public void parkWith(Parker chosen) {
        parker = chosen;
    }

    public @Nullable Parker parker() {
        return parker;
    }

    public void notePolicy(DefaultPolicy chosen) {
        policy = chosen;
    }

    public @Nullable DefaultPolicy policy() {
        return policy;
    }

    public void noteRetryWaits(Duration most) {
        retryWaits = most;
    }

    public Duration retryWaits() {
        return retryWaits;
    }

    public boolean watchesExits() {
        return watchesExits;
    }

    public Hierarchy hierarchy() {
        return hierarchy;
    }

    public Member member() {
        return member;
    }

    public boolean isCompiling() {
        return planning == null;
    }

    /** Whether a subclass that the compiler has not seen may yet supply handlers and type arguments. */
    public boolean isIncomplete() {
        return isCompiling() && Modifier.isAbstract(hierarchy.type().modifiers());
    }

    /** The planning context. At compile time, asking for it leaves the rest of the check to start-up. */
    public PlanningContext planning() {
        if (planning == null) {
            throw Refusal.untilStartUp();
        }
        return planning;
    }

    /** The methods that were meant as handlers, also where they do not fit. */
    public Set<MethodModel> handlers() {
        return handlers;
    }

    /** Notes a method or constructor that the plan invokes, and gains access to it. */
    public void willInvoke(MethodModel method) {
        if (!isCompiling() && !method.loaded().trySetAccessible()) {
            throw new Refusal(
                    "the module of " + method.owner().simpleName() + " does not allow access to it",
                    "Open the package " + method.owner().packageName() + " to dev.recourse.aspects.");
        }
        invoked.add(method);
    }

    /** The methods and constructors that the plan invokes. */
    public Set<MethodModel> invoked() {
        return invoked;
    }
}
