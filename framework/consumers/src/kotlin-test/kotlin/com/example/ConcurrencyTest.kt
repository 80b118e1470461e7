package com.example

import dev.recourse.Conditions
import dev.recourse.Outcome
import dev.recourse.annotation.CaptureConditions
import dev.recourse.annotation.Finally
import dev.recourse.annotation.OnError
import dev.recourse.annotation.Restartable
import dev.recourse.annotation.RetryOnError
import dev.recourse.annotation.UsePolicy
import java.util.concurrent.Executors
import java.util.concurrent.atomic.AtomicInteger
import kotlinx.coroutines.CancellationException
import kotlinx.coroutines.CompletableDeferred
import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.TimeoutCancellationException
import kotlinx.coroutines.asCoroutineDispatcher
import kotlinx.coroutines.async
import kotlinx.coroutines.awaitAll
import kotlinx.coroutines.awaitCancellation
import kotlinx.coroutines.cancelAndJoin
import kotlinx.coroutines.delay
import kotlinx.coroutines.launch
import kotlinx.coroutines.runBlocking
import kotlinx.coroutines.withContext
import kotlinx.coroutines.withTimeout
import kotlinx.coroutines.yield
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.assertThrows
import org.springframework.beans.factory.annotation.Autowired
import org.springframework.stereotype.Component

class ConcurrencyTest(@param:Autowired val jobs: Jobs, @param:Autowired val cells: Cells) : InApplication() {
    @Component
    class Cells {
        @Restartable suspend fun parse(cell: String): Int? = cell.toInt()
    }

    @Component
    class Jobs {
        @CaptureConditions
        suspend fun own(number: Int, arrived: () -> Unit, gate: CompletableDeferred<Unit>): Outcome<Int> {
            Conditions.warn("before $number")
            arrived()
            gate.await()
            withContext(Dispatchers.Default) { Conditions.warn("after $number") }
            return Outcome.of(number)
        }

        @Finally("second")
        @Finally("third")
        @OnError("fallback", on = [Exception::class, CancellationException::class])
        @RetryOnError(attempts = 2, delay = "1h")
        suspend fun cancelled(
            failFirst: Boolean,
            started: CompletableDeferred<Unit>,
            over: CompletableDeferred<Unit>,
        ): String {
            note("attempt")
            started.complete(Unit)
            check(!failFirst && !over.isCompleted)
            awaitCancellation()
        }

        @Finally("slowCleanup")
        suspend fun finishing(
            started: CompletableDeferred<Unit>,
            gate: CompletableDeferred<Unit>,
            over: CompletableDeferred<Unit>,
        ) = note("body ${listOf(started, gate, over).count { it.isCompleted }}")

        @OnError("fallback")
        @RetryOnError
        suspend fun timesOut(): String {
            note("attempt")
            return withTimeout(1) { CompletableDeferred<String>().await() }
        }

        @RetryOnError(on = [TimeoutCancellationException::class], attempts = 2)
        suspend fun retriesTimeOut(): String {
            note("attempt")
            return withTimeout(1) { CompletableDeferred<String>().await() }
        }

        @UsePolicy("lenient") suspend fun waking(gate: CompletableDeferred<Unit>) = gate.complete(Unit)

        private suspend fun second() = elsewhere { note("first cleanup") }

        private suspend fun third(
            failFirst: Boolean,
            started: CompletableDeferred<Unit>,
            over: CompletableDeferred<Unit>,
        ) {
            elsewhere { note("second cleanup $failFirst ${started.isCompleted}") }
            over.complete(Unit)
        }

        private suspend fun slowCleanup(
            started: CompletableDeferred<Unit>,
            gate: CompletableDeferred<Unit>,
            over: CompletableDeferred<Unit>,
        ) {
            started.complete(Unit)
            gate.await()
            note("cleaned")
            over.complete(Unit)
        }

        private fun fallback() = "fallback".also(::note)
    }

    @Test
    fun `ten thousand coroutines on one thread keep their own scopes`() {
        Executors.newSingleThreadExecutor().asCoroutineDispatcher().use { thread ->
            val gate = CompletableDeferred<Unit>()
            val waiting = AtomicInteger()
            val outcomes =
                runBlocking(thread) {
                    val all = List(10_000) { async { jobs.own(it, { waiting.incrementAndGet() }, gate) } }
                    while (waiting.get() < 10_000) yield()
                    Conditions.warn("of nobody")
                    gate.complete(Unit)
                    all.awaitAll()
                }

            assertThat(outcomes.map { outcome -> outcome.warnings().map { it.message() } })
                .isEqualTo(List(10_000) { listOf("before $it", "after $it") })
        }
    }

    @Test
    fun `an unconfined coroutine does not take the policy of the one that wakes it`() {
        val result = runBlocking {
            val gate = CompletableDeferred<Unit>()
            val woken =
                async(Dispatchers.Unconfined) {
                    gate.await()
                    runCatching { cells.parse("x") }
                }
            jobs.waking(gate)
            woken.await()
        }

        assertThat(result.exceptionOrNull()).isInstanceOf(NumberFormatException::class.java)
    }

    /**
     * The thread of runBlocking is the only one, so a delay that blocked it would never let the cancellation through.
     */
    @Test
    fun `a cancellation in the body or in a retry delay runs each cleanup once and nothing else`() {
        for (inDelay in listOf(false, true)) {
            trace.clear()
            runBlocking {
                val started = CompletableDeferred<Unit>()
                val over = CompletableDeferred<Unit>()
                val job = launch { jobs.cancelled(inDelay, started, over) }
                started.await()
                job.cancelAndJoin()
                over.await()
            }

            assertThat(trace).containsExactly("attempt", "first cleanup", "second cleanup $inDelay true")
        }
    }

    @Test
    fun `a cancellation does not stop a cleanup that has begun`() {
        runBlocking {
            val (started, gate, over) = List(3) { CompletableDeferred<Unit>() }
            val job = launch { jobs.finishing(started, gate, over) }
            started.await()
            job.cancelAndJoin()
            gate.complete(Unit)
            over.await()
        }

        assertThat(trace).containsExactly("body 0", "cleaned")
    }

    @Test
    fun `a time-out inside the function is retried only where it is named`() {
        assertThrows<TimeoutCancellationException> { runBlocking { jobs.timesOut() } }
        assertThat(trace).containsExactly("attempt")

        assertThrows<TimeoutCancellationException> { runBlocking { jobs.retriesTimeOut() } }
        assertThat(trace).hasSize(3)
    }
}
