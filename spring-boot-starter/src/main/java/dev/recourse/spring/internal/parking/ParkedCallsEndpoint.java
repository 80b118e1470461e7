package dev.recourse.spring.internal.parking;

import dev.recourse.spring.ParkedCall;
import dev.recourse.spring.ParkedCalls;
import java.security.Principal;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.function.Supplier;
import org.springframework.boot.actuate.endpoint.InvalidEndpointRequestException;
import org.springframework.boot.actuate.endpoint.OperationResponseBody;
import org.springframework.boot.actuate.endpoint.SecurityContext;
import org.springframework.boot.actuate.endpoint.annotation.Endpoint;
import org.springframework.boot.actuate.endpoint.annotation.ReadOperation;
import org.springframework.boot.actuate.endpoint.annotation.Selector;
import org.springframework.boot.actuate.endpoint.annotation.WriteOperation;
import org.springframework.lang.Nullable;

/** Shows parked calls. It uses Spring's {@code Nullable}, by which Boot 3 knows an optional parameter. */
@Endpoint(id = "parkedcalls")
public class ParkedCallsEndpoint {
    private static final int PAGE = 100;

    /** One page. The interface keeps the application's own JSON settings out of it. */
    public record Page(List<Call> calls) implements OperationResponseBody {}

    /** A {@link ParkedCall}, with its times as text. */
    public record Call(
            long id,
            String name,
            ParkedCall.State state,
            String arguments,
            List<ParkedCall.Problem> errors,
            List<ParkedCall.Problem> firstErrors,
            List<Edit> revisions,
            int replays,
            String parkedAt,
            String updatedAt)
            implements OperationResponseBody {
        static Call of(ParkedCall call) {
            return new Call(
                    call.id(),
                    call.name(),
                    call.state(),
                    call.arguments(),
                    call.errors(),
                    call.firstErrors(),
                    call.revisions().stream()
                            .map(edit -> new Edit(edit.by(), edit.at().toString(), edit.before()))
                            .toList(),
                    call.replays(),
                    call.parkedAt().toString(),
                    call.updatedAt().toString());
        }
    }

    /** A {@link ParkedCall.Revision}. */
    public record Edit(String by, String at, String before) {}

    /** What a request has done, and the call as it is now. */
    public record Done(String result, Call call) implements OperationResponseBody {}

    final ParkedCalls calls;

    ParkedCallsEndpoint(ParkedCalls calls) {
        this.calls = calls;
    }

    @ReadOperation
    public Page list(
            @Nullable String name, @Nullable ParkedCall.State state, @Nullable Long after, @Nullable Integer limit) {
        return new Page(refusing(() -> calls.list(
                        name,
                        Objects.requireNonNullElse(state, ParkedCall.State.PARKED),
                        Objects.requireNonNullElse(after, 0L),
                        Objects.requireNonNullElse(limit, PAGE)))
                .stream()
                .map(Call::of)
                .toList());
    }

    @ReadOperation
    @Nullable
    public Call get(@Selector long id) {
        return calls.get(id).map(Call::of).orElse(null);
    }

    private static <T> T refusing(Supplier<T> work) {
        try {
            return work.get();
        } catch (IllegalArgumentException | IllegalStateException | NoSuchElementException e) {
            throw new InvalidEndpointRequestException(
                    String.valueOf(e.getMessage()), String.valueOf(e.getMessage()), e);
        }
    }

    /** The endpoint once writing is allowed. */
    @Endpoint(id = "parkedcalls")
    public static final class Writable extends ParkedCallsEndpoint {
        /** What a request can ask for. */
        public enum Action {
            EDIT,
            REPLAY,
            DISCARD
        }

        Writable(ParkedCalls calls) {
            super(calls);
        }

        @WriteOperation
        public Done act(@Selector long id, Action action, @Nullable String arguments, SecurityContext security) {
            return refusing(() -> {
                ParkedCall call = calls.get(id)
                        .orElseThrow(() -> new NoSuchElementException("There is no parked call " + id + "."));
                Principal user = security.getPrincipal();
                String result =
                        switch (action) {
                            case EDIT -> {
                                calls.edit(
                                        call,
                                        Objects.requireNonNullElse(arguments, ""),
                                        user == null ? "anonymous" : user.getName());
                                yield "EDITED";
                            }
                            case REPLAY -> calls.replay(id).name();
                            case DISCARD -> calls.discard(id) ? "DISCARDED" : ParkedCalls.Result.NOT_WAITING.name();
                        };
                return new Done(result, Call.of(calls.get(id).orElse(call)));
            });
        }
    }
}
