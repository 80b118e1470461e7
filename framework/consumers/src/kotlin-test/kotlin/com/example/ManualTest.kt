package com.example

import dev.recourse.Conditions
import dev.recourse.Resolution
import dev.recourse.Warning
import dev.recourse.annotation.DeferErrors
import dev.recourse.annotation.OnCondition
import dev.recourse.annotation.OnError
import dev.recourse.annotation.OnWarning
import dev.recourse.annotation.Restartable
import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.delay
import kotlinx.coroutines.flow.Flow
import kotlinx.coroutines.flow.flow
import kotlinx.coroutines.flow.toList
import kotlinx.coroutines.runBlocking
import kotlinx.coroutines.withContext
import org.assertj.core.api.Assertions.assertThat
import org.assertj.core.api.Assertions.assertThatThrownBy
import org.junit.jupiter.api.Test
import org.springframework.beans.factory.annotation.Autowired
import org.springframework.stereotype.Component
import org.springframework.stereotype.Service

// tag::suspend
@Service
class Parser {
    @Restartable suspend fun parse(cell: String): Int? = withContext(Dispatchers.IO) { cell.toInt() }
}

@Service
class Loader(private val parser: Parser) {
    @OnCondition("skipBadCell") suspend fun load(cells: List<String>): List<Int> = cells.mapNotNull { parser.parse(it) }

    private fun skipBadCell(error: NumberFormatException): Resolution {
        note("Skipped: ${error.message}")
        return Resolution.skip()
    }
}

// end::suspend

class ManualTest(@param:Autowired val loader: Loader, @param:Autowired val traps: Traps) : InApplication() {
    @Component
    class Traps {
        @OnWarning("stop", exit = true) fun swallowing(): String = runCatching { Conditions.warn("odd") }.toString()

        @OnWarning("stop", exit = true)
        suspend fun goesOn(): String {
            Conditions.warn("odd")
            return "went on"
        }

        @OnError(orElse = "fallback")
        suspend fun catching(): String = runCatching { Conditions.stop<String>("bad") }.getOrDefault("caught")

        @DeferErrors
        suspend fun deferringElsewhere(): Flow<Int> = flow {
            delay(1)
            Conditions.defer(IllegalArgumentException("not deferred"))
        }

        @OnWarning("heard")
        fun blocking() = runBlocking {
            Conditions.warn("on this thread")
            withContext(Dispatchers.IO) { Conditions.warn("on another") }
        }

        private fun heard(warning: Warning) = note(warning.message())

        private fun stop() = "stopped"
    }

    @Test
    fun `a caller chooses the skip of a function on another dispatcher and is asked once`() {
        assertThat(runBlocking { loader.load(listOf("1", "x", "3")) }).containsExactly(1, 3)
        assertThat(trace).containsExactly("Skipped: For input string: \"x\"")
    }

    @Test
    fun `runCatching swallows an unwinding and that is reported`() {
        assertThatThrownBy { traps.swallowing() }.hasMessageContaining("was swallowed on its way")
    }

    @Test
    fun `runCatching takes an error before the fallback`() {
        assertThat(runBlocking { traps.catching() }).isEqualTo("caught")
    }

    @Test
    fun `an exiting handler for a warning is passed over in a coroutine`() {
        assertThat(runBlocking { traps.goesOn() }).isEqualTo("went on")
    }

    @Test
    fun `the flow of a suspend function loses the scopes when it suspends`() {
        assertThatThrownBy { runBlocking { traps.deferringElsewhere().toList() } }.hasMessage("not deferred")
    }

    @Test
    fun `the scopes of a plain function stay on its thread`() {
        traps.blocking()

        assertThat(trace).containsExactly("on this thread")
    }
}
