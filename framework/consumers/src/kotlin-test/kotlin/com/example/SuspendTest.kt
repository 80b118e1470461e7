package com.example

import dev.recourse.Attempt
import dev.recourse.Conditions
import dev.recourse.DeferredErrorsException
import dev.recourse.Message
import dev.recourse.Outcome
import dev.recourse.Resolution
import dev.recourse.Warning
import dev.recourse.WarningException
import dev.recourse.annotation.CaptureConditions
import dev.recourse.annotation.DeferErrors
import dev.recourse.annotation.Deferrable
import dev.recourse.annotation.Finally
import dev.recourse.annotation.LogConditions
import dev.recourse.annotation.MuffleMessages
import dev.recourse.annotation.MuffleWarnings
import dev.recourse.annotation.OnCondition
import dev.recourse.annotation.OnError
import dev.recourse.annotation.OnMessage
import dev.recourse.annotation.OnSuccess
import dev.recourse.annotation.OnWarning
import dev.recourse.annotation.Restartable
import dev.recourse.annotation.RethrowAs
import dev.recourse.annotation.RetryOnError
import dev.recourse.annotation.Sensitive
import dev.recourse.annotation.UsePolicy
import dev.recourse.annotation.WarningsAsErrors
import dev.recourse.annotation.WithMessage
import dev.recourse.annotation.WithWarning
import java.io.IOException
import kotlinx.coroutines.CoroutineName
import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.coroutineScope
import kotlinx.coroutines.currentCoroutineContext
import kotlinx.coroutines.delay
import kotlinx.coroutines.launch
import kotlinx.coroutines.runBlocking
import kotlinx.coroutines.withContext
import org.assertj.core.api.Assertions.assertThat
import org.assertj.core.api.Assertions.assertThatThrownBy
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.assertThrows
import org.junit.jupiter.api.extension.ExtendWith
import org.springframework.beans.factory.annotation.Autowired
import org.springframework.boot.test.system.CapturedOutput
import org.springframework.boot.test.system.OutputCaptureExtension
import org.springframework.stereotype.Component

/** Goes on after a suspension, on another thread. */
suspend fun <T> elsewhere(work: () -> T): T {
    delay(1)
    return withContext(Dispatchers.IO) { work() }
}

@ExtendWith(OutputCaptureExtension::class)
class SuspendTest(@param:Autowired val work: Work, @param:Autowired val rows: Rows) : InApplication() {
    @Component
    class Rows {
        @Deferrable suspend fun check(row: String): Unit = elsewhere { require(row != "") { "empty" } }

        @Restartable suspend fun signal(): String? = elsewhere { Conditions.stop<String>("signalled") }

        @Restartable(name = "repair", handler = "repaired")
        suspend fun read(row: String): String = elsewhere { error(row) }

        suspend fun warn(text: String) = elsewhere { Conditions.warn(text) }

        @LogConditions(context = "passing")
        suspend fun fail(): Unit = elsewhere { Conditions.stop<Unit, Exception>(IllegalStateException("once")) }

        private suspend fun repaired(fix: String, row: String) = elsewhere { "$row+$fix" }
    }

    @Component
    class Work(private val rows: Rows) {
        @Finally("release")
        @OnError("fallback")
        @RetryOnError(attempts = 3, delay = "1ms")
        suspend fun quote(item: String): String = elsewhere {
            note("attempt ${Attempt.current().get().number()}")
            throw IOException(item)
        }

        @OnError suspend fun names(): List<String> = elsewhere { error("down") }

        @OnError(orElse = "7") suspend fun count(): Int = elsewhere { error("down") }

        @OnError("context") suspend fun named(): String = error("down")

        @OnError("argumentsFirst") suspend fun reordered(a: String, b: Int): String = error("$a$b")

        @OnError("failing") @Finally("failingCleanup") suspend fun doomed(): String = error("body")

        @Finally("failingCleanup") suspend fun untidy(): String = "result"

        @OnSuccess("observe") @OnSuccess("announce") suspend fun kept(): String = elsewhere { "result" }

        @OnSuccess("improve") suspend fun changed(): String = elsewhere { "result" }

        @RetryOnError(whenResult = "pending")
        suspend fun poll(): Int = elsewhere {
            note("poll")
            trace.size
        }

        @RethrowAs(type = IOException::class, message = "No {user} with {password}")
        suspend fun login(user: String, @Sensitive password: String): Unit = elsewhere { error("$user $password") }

        @CaptureConditions
        @MuffleWarnings(matching = "quiet")
        @MuffleMessages(matching = "quiet")
        @WithWarning("entered")
        @WithMessage("hello")
        suspend fun noisy(): Outcome<Int> = elsewhere {
            Conditions.warn("quiet")
            Conditions.inform("quiet")
            Conditions.warn("loud")
            Outcome.of(1)
        }

        @WarningsAsErrors suspend fun strict() = rows.warn("odd")

        @OnWarning("heard")
        @OnMessage("told")
        suspend fun listening() = coroutineScope {
            launch(Dispatchers.Default) { rows.warn("from a child") }.join()
            Conditions.inform("from the body")
        }

        @DeferErrors(handler = "report")
        suspend fun validate(vararg all: String): Int = all.forEach { rows.check(it) }.let { 0 }

        @UsePolicy("lenient") suspend fun lenient() = rows.signal()

        @OnCondition("repair") suspend fun repairing() = rows.read("row")

        @OnCondition("exiting", exit = true) suspend fun leaving(): String = rows.fail().toString()

        @OnCondition("counted") suspend fun watching() = rows.fail()

        suspend fun configured(item: String): String = elsewhere {
            note(item)
            error("down")
        }

        private suspend fun release(item: String) = elsewhere { note("released $item") }

        private suspend fun fallback(error: IOException, item: String) = elsewhere {
            note("fallback")
            "${error.message}/$item"
        }

        private suspend fun context() = currentCoroutineContext()[CoroutineName]!!.name

        private suspend fun argumentsFirst(a: String, b: Int, error: IllegalStateException) = elsewhere {
            "$a $b ${error.message}"
        }

        private suspend fun failing(): String = elsewhere { throw IOException("handler") }

        private suspend fun failingCleanup(): Unit = elsewhere { error("cleanup") }

        private fun observe(result: String) = note("saw $result")

        private suspend fun announce(result: String) = elsewhere { note("announced $result") }

        private suspend fun improve(result: String) = elsewhere { "better $result" }

        private fun pending(result: Int) = result < 2

        private fun heard(warning: Warning) = note(warning.message())

        private fun told(message: Message) = note(message.message())

        private suspend fun report(errors: DeferredErrorsException) = elsewhere { errors.errors().size }

        private fun repair() = Resolution.restart("repair", "fix")

        private suspend fun exiting(error: IllegalStateException) = elsewhere { "left at ${error.message}" }

        private fun counted(error: IllegalStateException) = note("saw ${error.message}")
    }

    @Test
    fun `retry and fallback and cleanup run in order and the last two may suspend`() {
        assertThat(runBlocking { work.quote("tea") }).isEqualTo("tea/tea")
        assertThat(trace).containsExactly("attempt 1", "attempt 2", "attempt 3", "fallback", "released tea")
    }

    @Test
    fun `empty values and literals follow the written type`() {
        assertThat(runBlocking { work.names() }).isEmpty()
        assertThat(runBlocking { work.count() }).isEqualTo(7)
    }

    @Test
    fun `a handler runs in the context of the caller`() {
        assertThat(runBlocking(CoroutineName("caller")) { work.named() }).isEqualTo("caller")
    }

    @Test
    fun `a suspending handler may take the error last`() {
        assertThat(runBlocking { work.reordered("a", 1) }).isEqualTo("a 1 a1")
    }

    @Test
    fun `failing handlers lose no error`() {
        val thrown = assertThrows<IOException> { runBlocking { work.doomed() } }

        assertThat(generateSequence<Throwable>(thrown) { it.cause }.last().suppressed.map { it.message })
            .containsExactly("body", "cleanup")
        assertThatThrownBy { runBlocking { work.untidy() } }.hasMessage("cleanup")
    }

    @Test
    fun `success handlers keep or change the result`() {
        assertThat(runBlocking { work.kept() }).isEqualTo("result")
        assertThat(trace).containsExactly("saw result", "announced result")
        assertThat(runBlocking { work.changed() }).isEqualTo("better result")
    }

    @Test
    fun `a result can be polled for`() {
        assertThat(runBlocking { work.poll() }).isEqualTo(2)
    }

    @Test
    fun `a translation names the written arguments and masks secrets`() {
        assertThatThrownBy { runBlocking { work.login("ann", "hunter22") } }
            .isInstanceOf(IOException::class.java)
            .hasMessageStartingWith("No ann with ")
            .hasMessageNotContaining("hunter22")
    }

    @Test
    fun `conditions are signalled and muffled and captured across suspensions`() {
        val outcome = runBlocking { work.noisy() }

        assertThat(outcome.warnings().map { it.message() }).containsExactly("entered", "loud")
        assertThat(outcome.messages().map { it.message() }).containsExactly("hello")
        assertThrows<WarningException> { runBlocking { work.strict() } }
    }

    @Test
    fun `calling handlers hear child coroutines`() {
        runBlocking { work.listening() }

        assertThat(trace).containsExactly("from a child", "from the body")
    }

    @Test
    fun `errors are deferred across calls`() {
        assertThat(runBlocking { work.validate("", "a", "") }).isEqualTo(2)
    }

    @Test
    fun `a policy skips a signalled error and a handler chooses a suspending restart`() {
        assertThat(runBlocking { work.lenient() }).isNull()
        assertThat(runBlocking { work.repairing() }).isEqualTo("row+fix")
    }

    @Test
    fun `an exiting handler takes a signalled error and it is logged at its signal point`(output: CapturedOutput) {
        assertThat(runBlocking { work.leaving() }).isEqualTo("left at once")
        assertThat(output.all).contains("passing")
    }

    @Test
    fun `a handler sees an error once although debug mode copies it`() {
        val thrown = assertThrows<IllegalStateException> { runBlocking { work.watching() } }

        assertThat(thrown.cause).describedAs("the original of the copy").isNotNull()
        assertThat(trace).containsExactly("saw once")
    }

    @Test
    fun `the configuration selects a function by its written parameters`() {
        assertThatThrownBy { runBlocking { work.configured("tea") } }.hasMessage("down")
        assertThat(trace).containsExactly("tea", "tea")
    }
}
