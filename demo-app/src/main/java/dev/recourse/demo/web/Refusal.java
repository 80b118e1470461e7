package dev.recourse.demo.web;

import org.springframework.http.HttpStatus;
import org.springframework.web.server.ResponseStatusException;

/** A request that will not be carried out. The client gets the reason as the detail of a problem. */
final class Refusal extends ResponseStatusException {

    Refusal(HttpStatus status, String reason) {
        super(status, reason);
    }
}
