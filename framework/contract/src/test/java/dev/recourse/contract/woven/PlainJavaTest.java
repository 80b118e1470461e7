package dev.recourse.contract.woven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.recourse.annotation.OnError;
import dev.recourse.contract.Contract;
import dev.recourse.contract.unwoven.Unwoven;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("plain")
class PlainJavaTest extends Contract {
    static class Mistaken {
        @OnError
        int count() {
            return 1;
        }

        int unadvised() {
            return 2;
        }
    }

    @Test
    void mistakeFailsTheFirstUseAndEveryLaterOneButNotOtherMethods() {
        Mistaken mistaken = new Mistaken();

        assertThat(mistaken.unadvised()).isEqualTo(2);
        Throwable first = catchThrowable(mistaken::count);
        assertThat(first)
                .isInstanceOf(IllegalStateException.class)
                .hasMessageStartingWith("@OnError on Mistaken.count(): ");
        assertThatThrownBy(mistaken::count).hasMessage(first.getMessage());
    }

    @Test
    void overrideThatTheWeaverDidNotReachIsRefusedByName() {
        assertThatThrownBy(new Unwoven.Subclass()::get).hasMessage("""
                        @WithMessage("${greeting:hello}") on Subclass.get() (from Greeter.get): the weaver did not reach \
                        dev.recourse.contract.unwoven.Unwoven$Subclass.
                        Weave that class with recourse-aspects, and see that it or a supertype has an annotation of \
                        Recourse; or in Spring set recourse.mode=proxy.""");
    }
}
