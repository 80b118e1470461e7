package com.example

import dev.recourse.Attempt
import dev.recourse.Conditions
import dev.recourse.DeferredErrorsException
import dev.recourse.Handlers
import dev.recourse.Resolution
import dev.recourse.annotation.DeferErrors
import dev.recourse.annotation.Finally
import dev.recourse.annotation.OnError
import dev.recourse.annotation.OnSuccess
import dev.recourse.annotation.Restartable
import dev.recourse.annotation.RetryOnError
import dev.recourse.annotation.UsePolicy
import dev.recourse.test.Annotated
import java.io.IOException
import kotlinx.coroutines.CoroutineName
import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.currentCoroutineContext
import kotlinx.coroutines.delay
import kotlinx.coroutines.flow.Flow
import kotlinx.coroutines.flow.flow
import kotlinx.coroutines.flow.flowOf
import kotlinx.coroutines.flow.flowOn
import kotlinx.coroutines.flow.toList
import kotlinx.coroutines.runBlocking
import org.assertj.core.api.Assertions.assertThat
import org.assertj.core.api.Assertions.assertThatThrownBy
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.assertThrows
import org.junit.jupiter.api.extension.ExtendWith
import org.springframework.beans.factory.annotation.Autowired
import org.springframework.boot.test.system.CapturedOutput
import org.springframework.boot.test.system.OutputCaptureExtension
import org.springframework.stereotype.Component

@ExtendWith(OutputCaptureExtension::class)
class FlowTest(@param:Autowired val feed: Feed) : InApplication() {
    @Component
    class Feed(private val parser: Parser) {
        // tag::flow
        @RetryOnError(delay = "1ms")
        fun all(): Flow<Int> = flow {
            emit(1)
            if (Attempt.current().get().number() == 1) throw IOException("busy")
            emit(2)
        }

        // end::flow

        @RetryOnError
        suspend fun later(): Flow<Int> = elsewhere {
            flow {
                emit(1)
                note("attempt")
                check(trace.size > 1)
            }
        }

        @OnError("one")
        fun element(): Flow<String?> = flow {
            emit(null)
            error("down")
        }

        @OnError("rest")
        @Finally("close")
        fun elements(): Flow<String> = flow {
            emit("a")
            error("down")
        }

        @DeferErrors
        @UsePolicy("lenient")
        fun parsed(vararg cells: String): Flow<Int?> =
            flow {
                    cells.forEach { emit(parser.parse(it)) }
                    elsewhere { Conditions.defer(IllegalStateException("late")) }
                }
                .flowOn(Dispatchers.Default)

        @Finally("close")
        @OnSuccess("done")
        @RetryOnError
        fun paced(): Flow<Int> = flow {
            repeat(3) {
                note("emit $it on ${currentCoroutineContext()[CoroutineName]?.name}")
                emit(it)
            }
        }

        @Restartable fun broken(): Flow<Int> = flow { error("down") }

        private fun one() = "one"

        private suspend fun rest() = elsewhere { flowOf("b", "c") }

        private suspend fun close() = note("closed")

        private suspend fun done() = elsewhere { note("done") }
    }

    open class Watched {
        @OnSuccess("seen") open fun all(): Flow<Int> = flowOf(1)

        fun seen(result: Flow<Int>) = note("saw ${runBlocking { result.toList() }}")
    }

    @Test
    fun `a flow that fails is collected again`() {
        assertThat(runBlocking { feed.all().toList() }).containsExactly(1, 1, 2)
        assertThat(runBlocking { feed.later().toList() }).containsExactly(1, 1)
    }

    @Test
    fun `a fallback gives an element or a flow and nulls pass`() {
        assertThat(runBlocking { feed.element().toList() }).containsExactly(null, "one")
        assertThat(runBlocking { feed.elements().toList() }).containsExactly("a", "b", "c")
        assertThat(trace).containsExactly("closed")
    }

    @Test
    fun `the scopes follow the flow to other dispatchers`() {
        assertThrows<DeferredErrorsException> { runBlocking { feed.parsed("1", "x").collect { note("$it") } } }

        assertThat(trace).containsExactly("1", "null")
    }

    @Test
    fun `the flow runs in the context of its collector and at its pace`() {
        runBlocking(CoroutineName("collector")) {
            feed.paced().collect {
                delay(2)
                note("got $it")
            }
        }

        assertThat(trace)
            .containsExactly(
                "emit 0 on collector",
                "got 0",
                "emit 1 on collector",
                "got 1",
                "emit 2 on collector",
                "got 2",
                "done",
                "closed",
            )
    }

    @Test
    fun `an error of the collector is not retried`() {
        assertThatThrownBy { runBlocking { feed.paced().collect { error("mine") } } }.hasMessage("mine")

        assertThat(trace).containsExactly("emit 0 on null", "closed")
    }

    @Test
    fun `useValue takes an element or a flow`() {
        fun collect(value: Any) =
            Handlers.on(IllegalStateException::class.java) { Resolution.useValue(value) }
                .call<List<Int>, RuntimeException> { runBlocking { feed.broken().toList() } }

        assertThat(collect(1)).containsExactly(1)
        assertThat(collect(flowOf(2, 3))).containsExactly(2, 3)
    }

    @Test
    fun `annotations that fit only the flow as a value still work and say so`(output: CapturedOutput) {
        Annotated.proxy(Watched()).all()

        assertThat(trace).containsExactly("saw [1]")
        assertThat(output.all).contains("The annotations of Watched.all() end when it returns its Flow")
    }
}
