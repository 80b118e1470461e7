package dev.recourse.aspects.internal.declaration;

import dev.recourse.internal.util.SetupMistakes;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Reports mistakes together. With one, the message is that mistake's; with more, a count and a paragraph for each. */
public final class MistakesException extends IllegalStateException implements SetupMistakes.Misuse {
    private final transient List<Mistake> mistakes;

    /** Mistakes with the same message, as from two classes that inherit one method, are reported once. */
    public MistakesException(Collection<Mistake> mistakes) {
        super(describe(distinct(mistakes)));
        this.mistakes = distinct(mistakes);
    }

    public List<Mistake> mistakes() {
        return mistakes;
    }

    private static List<Mistake> distinct(Collection<Mistake> mistakes) {
        Set<String> seen = new HashSet<>();
        return mistakes.stream().filter(mistake -> seen.add(mistake.message())).toList();
    }

    private static String describe(List<Mistake> mistakes) {
        String all = mistakes.stream().map(Mistake::message).collect(Collectors.joining("\n\n"));
        return mistakes.size() == 1 ? all : mistakes.size() + " mistakes in the use of Recourse:\n\n" + all;
    }
}
