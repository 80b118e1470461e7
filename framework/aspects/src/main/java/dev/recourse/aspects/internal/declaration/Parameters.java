package dev.recourse.aspects.internal.declaration;

import dev.recourse.annotation.Sensitive;
import dev.recourse.aspects.internal.model.ClassModel;
import dev.recourse.aspects.internal.model.Member;
import dev.recourse.aspects.internal.model.MethodModel;
import dev.recourse.internal.util.CallFrame;
import java.lang.reflect.Proxy;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The parameters of an advised method, as diagnostics and message templates see them. */
public final class Parameters {
    private final String method;
    private final ClassModel type;
    private final List<String> names;
    private final boolean[] sensitive;

    Parameters(ClassModel type, Member member) {
        this.method = member.toString();
        this.type = type;
        this.names = namesOf(member);
        this.sensitive = new boolean[member.parameters().size()];
        for (MethodModel declaration : member.declarations()) {
            for (int i = 0; i < sensitive.length; i++) {
                sensitive[i] |= AnnotationSearch.includes(declaration.parameterAnnotations(i), Sensitive.class);
            }
        }
    }

    private static List<String> namesOf(Member member) {
        for (MethodModel declaration : member.declarations()) {
            List<String> names = declaration.parameterNames();
            if (!names.isEmpty()) {
                return List.copyOf(names.subList(0, member.parameters().size()));
            }
        }
        return List.of();
    }

    /** For example {@code PriceService.quote(String)}. */
    public String method() {
        return method;
    }

    public boolean isSensitive(int index) {
        return sensitive[index];
    }

    int count() {
        return sensitive.length;
    }

    /** Empty if no declaration was compiled with its names. */
    List<String> names() {
        return names;
    }

    /** Every failure that leaves a call asks for this, so it uses no streams. */
    public CallFrame frame(@Nullable Object[] arguments) {
        CallFrame.Argument[] named = new CallFrame.Argument[count()];
        for (int i = 0; i < named.length; i++) {
            named[i] = new CallFrame.Argument(names.isEmpty() ? "arg" + i : names.get(i), arguments[i], sensitive[i]);
        }
        return new CallFrame(shownType(), method, List.of(named));
    }

    private Class<?> shownType() {
        Class<?> loaded = type.loaded();
        return loaded.getSuperclass() == Proxy.class && loaded.getInterfaces().length > 0
                ? loaded.getInterfaces()[0]
                : loaded;
    }
}
