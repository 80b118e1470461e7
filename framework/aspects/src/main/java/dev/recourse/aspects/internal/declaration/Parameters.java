package dev.recourse.aspects.internal.declaration;

import dev.recourse.annotation.Sensitive;
import dev.recourse.aspects.internal.model.ClassModel;
import dev.recourse.aspects.internal.model.Member;
import dev.recourse.aspects.internal.model.MethodModel;
import dev.recourse.internal.util.CallFrame;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The parameters of an advised method, as diagnostics and message templates see them. */
public final class Parameters {
    private final String method;
    private final ClassModel type;
    private final List<String> names;
    private final List<Boolean> sensitive;

    Parameters(ClassModel type, Member member) {
        this.method = member.toString();
        this.type = type;
        this.names = member.declarations().stream()
                .map(MethodModel::parameterNames)
                .filter(known -> !known.isEmpty())
                .findFirst()
                .map(known -> known.subList(0, member.parameters().size()))
                .orElse(List.of());
        this.sensitive = IntStream.range(0, member.parameters().size())
                .mapToObj(i -> member.declarations().stream()
                        .anyMatch(method -> AnnotationSearch.includes(method.parameterAnnotations(i), Sensitive.class)))
                .toList();
    }

    /** For example {@code PriceService.quote(String)}. */
    public String method() {
        return method;
    }

    public boolean isSensitive(int index) {
        return sensitive.get(index);
    }

    int count() {
        return sensitive.size();
    }

    /** Empty if no declaration was compiled with its names. */
    List<String> names() {
        return names;
    }

    /** Every failure that leaves a call asks for this, so it uses no streams. */
    public CallFrame frame(@Nullable Object[] arguments) {
        CallFrame.Argument[] named = new CallFrame.Argument[count()];
        for (int i = 0; i < named.length; i++) {
            named[i] =
                    new CallFrame.Argument(names.isEmpty() ? "arg" + i : names.get(i), arguments[i], sensitive.get(i));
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
