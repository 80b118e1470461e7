package dev.recourse.spring.internal.endpoint;

import dev.recourse.Diagnostics;
import dev.recourse.LoggedCondition;
import dev.recourse.aspects.internal.plan.Plan;
import dev.recourse.aspects.internal.plan.Planner;
import dev.recourse.internal.integration.ConditionTexts;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.actuate.endpoint.OperationResponseBody;
import org.springframework.boot.actuate.endpoint.annotation.Endpoint;
import org.springframework.boot.actuate.endpoint.annotation.ReadOperation;

/** Shows the effective plan of each advised method, and the recent conditions. */
@Endpoint(id = "recourse")
public final class RecourseEndpoint {
    /** The response. The interface keeps the application's own JSON settings out of it. */
    public record Overview(List<AdvisedMethod> methods, List<RecentCondition> recent)
            implements OperationResponseBody {}

    /** The plan of one method of one class, outermost annotation first. */
    public record AdvisedMethod(String type, String method, List<Plan.Step> plan) {}

    /** A {@link LoggedCondition}, whose texts are masked already. */
    public record RecentCondition(
            String time,
            String kind,
            String type,
            String message,
            List<String> context,
            List<String> calls,
            String thread,
            @Nullable String dump) {}

    private final Planner planner;
    private final Diagnostics diagnostics;

    RecourseEndpoint(Planner planner, Diagnostics diagnostics) {
        this.planner = planner;
        this.diagnostics = diagnostics;
    }

    @ReadOperation
    public Overview overview() {
        return new Overview(
                planner.classes().stream()
                        .sorted(Comparator.comparing(Class::getName))
                        .flatMap(this::methods)
                        .toList(),
                diagnostics.recent().stream().map(RecourseEndpoint::describe).toList());
    }

    private Stream<AdvisedMethod> methods(Class<?> type) {
        return planner.plans(type).stream()
                .map(plan -> new AdvisedMethod(type.getName(), plan.toString(), plan.describe()));
    }

    private static RecentCondition describe(LoggedCondition condition) {
        return new RecentCondition(
                condition.time().toString(),
                condition.severity().name().toLowerCase(Locale.ROOT),
                condition.type(),
                condition.message(),
                condition.context(),
                condition.calls().stream().map(ConditionTexts::of).toList(),
                condition.thread(),
                condition.dump().map(Object::toString).orElse(null));
    }
}
