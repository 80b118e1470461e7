package dev.recourse.aspects.mistakes;

import dev.recourse.annotation.SplitOnError;
import jakarta.persistence.GeneratedValue;
import java.util.List;
import java.util.Set;

class Splits {
    static class Keyed {
        @GeneratedValue
        Long id;
    }

    static class Order extends Keyed {}

    @Refused("""
            @SplitOnError on Splits.none(Set<String>): the method has no List parameter.
            Take the items as a List, or use Split for an Iterable or a Stream.""")
    @SplitOnError
    void none(Set<String> items) {}

    @Refused("""
            @SplitOnError on Splits.two(List<String>, List<String>): the method has 2 List parameters.
            Keep the one to split, and declare the others as Collection.""")
    @SplitOnError
    void two(List<String> items, List<String> more) {}

    @Refused("""
            @SplitOnError on Splits.text(List<String>): the results of its parts cannot be joined into String.
            Return void, a List, or an int or long to be summed.""")
    @SplitOnError
    String text(List<String> items) {
        return "";
    }

    @Refused("""
            @SplitOnError on Splits.empty(List<String>): chunkSize is 0.
            It must be at least 1.""")
    @SplitOnError(chunkSize = 0)
    void empty(List<String> items) {}

    @Refused("""
            @SplitOnError on Splits.entities(List<Order>): Order is an entity that keeps its generated id or version after a rollback, so good ones would then fail alone.
            Take a list of plain values, such as records, and build the entities inside.""")
    @SplitOnError
    void entities(List<Order> items) {}
}
