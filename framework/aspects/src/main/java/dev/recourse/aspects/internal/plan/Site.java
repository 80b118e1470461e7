package dev.recourse.aspects.internal.plan;

import dev.recourse.aspects.internal.model.Hierarchy;
import dev.recourse.aspects.internal.model.Member;
import dev.recourse.aspects.internal.model.MethodModel;
import java.lang.reflect.Modifier;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One method of one class, while it is checked and planned. */
final class Site {
    private final Hierarchy hierarchy;
    private final Member member;
    private final @Nullable Host host;
    private final Set<MethodModel> handlers = new HashSet<>();
    private final Set<MethodModel> invoked = new LinkedHashSet<>();

    private final ResultShape shape;
    private final Parameters parameters;
    private boolean watchesExits;
    private @Nullable ListSplitter splitter;

    /** There is no host at compile time. */
    Site(Hierarchy hierarchy, Member member, @Nullable Host host) {
        this.hierarchy = hierarchy;
        this.member = member;
        this.host = host;
        this.shape = ResultShape.of(member);
        this.parameters = new Parameters(hierarchy.type(), member);
    }

    ResultShape shape() {
        return shape;
    }

    Parameters parameters() {
        return parameters;
    }

    /** Asks the layers further in, which are made later, to report their exits to a {@link SuccessScope}. */
    void watchExits() {
        watchesExits = true;
    }

    /** Tells the layers further in, which are made later, and the plan, that they run for each part of a list. */
    void splitWith(ListSplitter chosen) {
        splitter = chosen;
    }

    @Nullable
    ListSplitter splitter() {
        return splitter;
    }

    boolean watchesExits() {
        return watchesExits;
    }

    Hierarchy hierarchy() {
        return hierarchy;
    }

    Member member() {
        return member;
    }

    boolean isCompiling() {
        return host == null;
    }

    /** Whether a subclass that the compiler has not seen may yet supply handlers and type arguments. */
    boolean isIncomplete() {
        return isCompiling() && Modifier.isAbstract(hierarchy.type().modifiers());
    }

    /** The host. At compile time, asking for it leaves the rest of the check to start-up. */
    Host host() {
        if (host == null) {
            throw Refusal.untilStartUp();
        }
        return host;
    }

    /** The methods that were meant as handlers, also where they do not fit. */
    Set<MethodModel> handlers() {
        return handlers;
    }

    /** Notes a method or constructor that the plan invokes, and gains access to it. */
    void willInvoke(MethodModel method) {
        if (!isCompiling() && !method.loaded().trySetAccessible()) {
            throw new Refusal(
                    "the module of " + method.owner().simpleName() + " does not allow access to it",
                    "Open the package " + method.owner().packageName() + " to dev.recourse.aspects.");
        }
        invoked.add(method);
    }

    /** The methods and constructors that the plan invokes. */
    Set<MethodModel> invoked() {
        return invoked;
    }
}
