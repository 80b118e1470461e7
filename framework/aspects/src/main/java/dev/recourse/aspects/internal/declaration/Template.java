package dev.recourse.aspects.internal.declaration;

import dev.recourse.aspects.internal.call.Call;
import dev.recourse.internal.diagnostics.UnwoundCalls;
import dev.recourse.internal.text.Secrets;
import dev.recourse.internal.text.Values;
import dev.recourse.internal.util.CallFrame;
import dev.recourse.internal.util.NearMisses;
import dev.recourse.internal.util.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Text that names the arguments of a call, such as <code>No account {id}</code>. */
public final class Template {
    private static final Pattern FIELD = Pattern.compile("\\{\\{|\\{([^{}]*)}");
    private static final String MESSAGE = "message";
    private static final int OF_MESSAGE = -1;

    // There is a literal before each field, and one at the end.
    private final List<String> literals = new ArrayList<>();
    private final List<Integer> fields = new ArrayList<>();

    /** With {@code withMessage}, the text may also name the message of a condition. */
    public Template(ResolvedAnnotation resolved, String attribute, boolean withMessage) {
        Matcher field = FIELD.matcher(resolved.text(attribute));
        StringBuilder literal = new StringBuilder();
        while (field.find()) {
            String name = field.group(1);
            field.appendReplacement(literal, name == null ? "{" : "");
            if (name != null) {
                fields.add(index(name, resolved.advisedMethod().parameters(), attribute, withMessage));
                literals.add(literal.toString());
                literal.setLength(0);
            }
        }
        literals.add(field.appendTail(literal).toString());
    }

    private static int index(String name, Parameters parameters, String attribute, boolean withMessage) {
        List<String> known = new ArrayList<>(parameters.names());
        IntStream.range(0, parameters.count()).forEach(i -> known.add(Integer.toString(i)));
        if (known.contains(name)) {
            return known.indexOf(name) % parameters.count();
        }
        if (withMessage) {
            if (name.equals(MESSAGE)) {
                return OF_MESSAGE;
            }
            known.add(MESSAGE);
        }
        List<String> written = known.stream().map(Template::braced).toList();
        throw new Refusal(
                attribute + " names " + braced(name) + ", which is not a parameter",
                NearMisses.question(NearMisses.of(name, known).stream()
                                .map(Template::braced)
                                .toList())
                        + (written.isEmpty() ? "" : "It can name " + String.join(", ", written) + ". ")
                        + (parameters.names().size() < parameters.count()
                                ? "Compile with -parameters to use names. "
                                : "")
                        + "Write {{ for a brace.");
    }

    private static String braced(String name) {
        return "{" + name + "}";
    }

    public boolean isEmpty() {
        return fields.isEmpty() && literals.get(0).isEmpty();
    }

    /** The text for one call. Arguments are cut, and their secrets masked, also in the message of the condition. */
    public String render(Call call, @Nullable Object condition) {
        List<CallFrame.Argument> arguments = call.frame().arguments();
        Secrets secrets = UnwoundCalls.secretsOf(condition).learn(arguments);
        StringBuilder text = new StringBuilder(literals.get(0));
        for (int i = 0; i < fields.size(); i++) {
            int field = fields.get(i);
            text.append(
                    field == OF_MESSAGE
                            ? secrets.mask(Texts.of(Objects.requireNonNull(condition)), Secrets.LONGEST_TEXT)
                            : Values.render(arguments.get(field), secrets));
            text.append(literals.get(i + 1));
        }
        return text.toString();
    }
}
