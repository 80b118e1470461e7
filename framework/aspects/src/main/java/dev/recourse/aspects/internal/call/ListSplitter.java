package dev.recourse.aspects.internal.call;

import dev.recourse.annotation.SplitOnError;
import dev.recourse.internal.engine.Scope;
import dev.recourse.internal.split.ItemFaults;
import dev.recourse.internal.split.Part;
import dev.recourse.internal.split.SplitSettings;
import dev.recourse.internal.split.Splitter;
import dev.recourse.internal.util.SetupMistakes;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Calls a {@link SplitOnError} method for the parts of its list, and joins their results. */
public final class ListSplitter {
    private final SplitSettings settings;
    private final int parameter;
    private final Class<?> resultType;

    public ListSplitter(SplitSettings settings, int parameter, Class<?> resultType) {
        this.settings = settings;
        this.parameter = parameter;
        this.resultType = resultType;
    }

    public ItemFaults faults() {
        return settings.faults();
    }

    public static Scope openPart(Call call) {
        return ((PartCall) call).part.open();
    }

    /** Runs the scopes of the call's own plan once, and those of the other plan for each part. */
    @Nullable
    public Object drive(Call call, CallPlan ofEachPart) throws Throwable {
        Call whole = new WholeCall(call, ofEachPart);
        whole.belongTo(call.plan);
        return whole.drive();
    }

    private final class WholeCall extends Call {
        private final Call original;
        private final CallPlan ofEachPart;
        private final @Nullable Object[] arguments;
        private List<@Nullable Object> joined = List.of();
        private long sum;

        WholeCall(Call original, CallPlan ofEachPart) {
            this.original = original;
            this.ofEachPart = ofEachPart;
            this.arguments = original.arguments().clone();
        }

        @Override
        public @Nullable Object target() {
            return original.target();
        }

        @Override
        public @Nullable Object[] arguments() {
            return arguments;
        }

        @Override
        protected @Nullable Object proceed() {
            if (!(arguments[parameter] instanceof List<?> items)) {
                throw SetupMistakes.illegalArgument(settings.name() + ": the list is null.\nPass an empty one.");
            }
            joined = new ArrayList<>();
            sum = 0;
            Splitter.run(settings, items.iterator(), part -> ofEachPart.runAll(new PartCall(this, part)), this::add);
            if (resultType == Integer.class) {
                return Math.toIntExact(sum);
            }
            if (resultType == Long.class) {
                return sum;
            }
            return resultType == List.class ? joined : null;
        }

        private void add(@Nullable Object result) {
            if (result instanceof List<?> list) {
                joined.addAll(list);
            } else if (result instanceof Number number) {
                sum += number.longValue();
            }
        }
    }

    private final class PartCall extends Call {
        private final WholeCall whole;
        private final Part part;

        PartCall(WholeCall whole, Part part) {
            this.whole = whole;
            this.part = part;
        }

        @Override
        public @Nullable Object target() {
            return whole.target();
        }

        @Override
        public @Nullable Object[] arguments() {
            @Nullable Object[] arguments = whole.arguments.clone();
            arguments[parameter] = part.items();
            return arguments;
        }

        @Override
        protected @Nullable Object proceed() throws Throwable {
            return whole.original.proceedWith(parameter, part.items());
        }
    }
}
