package dev.recourse.contract.faults;

import static dev.recourse.contract.faults.Accounts.describe;

import dev.recourse.Conditions;
import dev.recourse.Outcome;
import dev.recourse.Resolution;
import dev.recourse.Restarts;
import dev.recourse.internal.engine.Scope;
import dev.recourse.internal.engine.ScopeStack;
import dev.recourse.internal.util.Unchecked;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;

/** One run of a random nesting of forms. It is made up as it runs, so equal behaviour gives equal programs. */
final class Program {
    /** The entry message of a method that is retried, which may fail before its body runs. */
    static final String ATTEMPT = "attempt";

    private static final int DEPTH = 6;
    private static final int MOST_CALLS = 60;

    final List<String> trace = new ArrayList<>();
    final List<Visit> visits = new ArrayList<>();
    final Accounts accounts = new Accounts();
    Throwable failure;
    boolean flagWasSet;
    boolean flagIsSet;

    private final Random random;
    private final List<Form> forms;
    private final Deque<Object> beingDecided = new ArrayDeque<>();

    Program(long seed, List<Form> forms) {
        this.random = new Random(seed);
        this.forms = forms;
        try {
            trace.add("result " + describe(call(DEPTH)));
        } catch (Throwable thrown) {
            failure = thrown;
            accounts.tell(thrown);
            trace.add("failure " + describe(thrown));
        } finally {
            accounts.close();
            flagIsSet = Thread.interrupted();
        }
        trace.add("interrupted " + flagIsSet);
    }

    private Object call(int depth) {
        if (depth <= 0 || visits.size() >= MOST_CALLS) {
            return leaf();
        }
        Visit visit = new Visit(forms.get(random.nextInt(forms.size())), depth);
        visits.add(visit);
        return visit.run();
    }

    private Object leaf() {
        int kind = random.nextInt(24);
        trace.add("leaf " + kind);
        switch (kind) {
            case 0, 1 -> throw error();
            case 2, 3 -> Conditions.stop(error());
            case 4, 5, 6 -> Conditions.defer(error());
            case 7 -> Conditions.recoverable(Optional.class, error());
            case 8, 9, 10 -> Conditions.warn("warning");
            case 11, 12 -> Conditions.inform("message");
            case 13 -> Conditions.flushDeferred();
            case 14 -> {
                flagWasSet = true;
                Thread.currentThread().interrupt();
            }
            case 15 ->
                throw Unchecked.rethrow(
                        random.nextBoolean() ? raise(InterruptedException::new) : raise(LinkageError::new));
            case 16 -> {
                if (Restarts.isAvailable("repair")) {
                    accounts.tell(beingDecided.peek());
                    Restarts.invoke("repair");
                }
            }
            default -> {}
        }
        return "value";
    }

    private RuntimeException error() {
        return random.nextBoolean() ? raise(ArithmeticException::new) : raise(IllegalArgumentException::new);
    }

    private <X extends Throwable> X raise(Function<String, X> constructor) {
        X error = constructor.apply("raised " + accounts.raised.size());
        accounts.raised.add(error);
        return error;
    }

    /** One call of a form. */
    final class Visit implements Node {
        final Form form;
        final List<Throwable> errorsDecided = new ArrayList<>();
        int cleanUps;
        boolean restoredScopes;

        private final int depth;
        private final int number = visits.size();
        private final int raisedBefore = accounts.raised.size();
        private final List<Throwable> thrownByBody = new ArrayList<>();
        private List<Throwable> ofEarlierAttempts = List.of();

        Visit(Form form, int depth) {
            this.form = form;
            this.depth = depth;
        }

        Object run() {
            Scope before = ScopeStack.top();
            boolean gaveUp = false;
            try {
                Object result = form.wrapper().call(this);
                if (result instanceof Outcome<?> outcome) {
                    outcome.error().ifPresent(accounts::tell);
                }
                note("returns", result);
                return "value";
            } catch (Throwable thrown) {
                gaveUp = thrown instanceof Exception && form.name().equals("retried");
                note("throws", thrown);
                throw Unchecked.rethrow(thrown);
            } finally {
                restoredScopes = ScopeStack.top() == before;
                // A later attempt settles the errors of earlier ones. If it fails too, it has to carry them.
                if (form.is("retried") && !gaveUp) {
                    ofEarlierAttempts.forEach(accounts::tell);
                }
            }
        }

        @Override
        public Optional<Object> work() {
            note("works with", Restarts.available());
            beginAttempt();
            try {
                for (int calls = 1 + random.nextInt(2); calls > 0; calls--) {
                    call(depth - 1 - random.nextInt(2));
                }
            } catch (RuntimeException e) {
                thrownByBody.add(e);
                throw e;
            }
            return Optional.of("work " + number);
        }

        @Override
        public Optional<Object> recover(Object condition) {
            note("recovers from", condition);
            accounts.tell(condition);
            call(depth - 4);
            return Optional.of("recovery " + number);
        }

        @Override
        public Resolution decide(Object condition) {
            note("decides about", condition);
            if (condition instanceof Throwable error) {
                errorsDecided.add(error);
            } else if (describe(condition).equals(ATTEMPT)) {
                beginAttempt();
            }
            beingDecided.push(condition);
            try {
                call(depth - 5);
            } finally {
                beingDecided.pop();
            }
            List<String> restarts = Restarts.available();
            int choice = random.nextInt(restarts.size() + 2);
            if (choice >= restarts.size()) {
                boolean muffles = choice == restarts.size() && !(condition instanceof Throwable);
                return muffles ? Resolution.muffle() : Resolution.decline();
            }
            accounts.tell(condition);
            String restart = restarts.get(choice);
            return restart.equals("useValue") ? Resolution.useValue(Optional.of("given")) : Resolution.restart(restart);
        }

        @Override
        public void observe(Object seen) {
            note("observes", seen);
            call(depth - 5);
        }

        @Override
        public void cleanUp() {
            note("cleans up for time", ++cleanUps);
            call(depth - 4);
        }

        private void beginAttempt() {
            ofEarlierAttempts = new ArrayList<>(accounts.raised.subList(raisedBefore, accounts.raised.size()));
            // A flush also throws what was deferred before this call.
            ofEarlierAttempts.addAll(thrownByBody);
        }

        private void note(String event, Object thing) {
            trace.add(form.name() + " " + number + " " + event + " " + describe(thing));
        }
    }
}
