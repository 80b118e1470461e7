package dev.recourse.aspects.internal.plan;

import dev.recourse.annotation.Sensitive;
import dev.recourse.aspects.internal.model.ClassModel;
import dev.recourse.aspects.internal.model.Member;
import dev.recourse.aspects.internal.model.MethodModel;
import dev.recourse.internal.CallFrame;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The parameters of an advised method, as diagnostics and message templates see them. */
final class Parameters {
    private final Member member;
    private final ClassModel type;
    private final List<String> names;
    private final List<Boolean> sensitive;

    Parameters(ClassModel type, Member member) {
        this.member = member;
        this.type = type;
        this.names = member.declarations().stream()
                .map(MethodModel::parameterNames)
                .filter(known -> !known.isEmpty())
                .findFirst()
                .orElse(List.of());
        this.sensitive = IntStream.range(0, count())
                .mapToObj(i -> member.declarations().stream()
                        .anyMatch(method -> AnnotationSearch.includes(method.parameterAnnotations(i), Sensitive.class)))
                .toList();
    }

    int count() {
        return member.parameters().size();
    }

    /** Empty if no declaration was compiled with its names. */
    List<String> names() {
        return names;
    }

    CallFrame frame(@Nullable Object[] arguments) {
        return new CallFrame(
                type.loaded(),
                member.toString(),
                IntStream.range(0, count())
                        .mapToObj(i -> new CallFrame.Argument(
                                names.isEmpty() ? "arg" + i : names.get(i), arguments[i], sensitive.get(i)))
                        .toList());
    }
}
