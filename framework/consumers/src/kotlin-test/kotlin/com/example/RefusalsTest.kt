package com.example

import dev.recourse.annotation.OnError
import dev.recourse.annotation.OnWarning
import dev.recourse.annotation.Parkable
import dev.recourse.annotation.Restartable
import dev.recourse.annotation.RetryOnError
import dev.recourse.annotation.SplitOnError
import dev.recourse.test.Annotated
import java.io.File
import java.nio.file.Path
import kotlinx.coroutines.flow.Flow
import kotlinx.coroutines.flow.flow
import kotlinx.coroutines.flow.flowOf
import kotlinx.coroutines.flow.toList
import kotlinx.coroutines.runBlocking
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.assertThrows
import reactor.core.publisher.Mono

class RefusalsTest {
    open class Calling {
        @OnWarning("heard") open suspend fun run() {}

        suspend fun heard() {}
    }

    open class Plain {
        @OnError("later") open fun run() = ""

        suspend fun later() = ""
    }

    open class NotNull {
        @Restartable open suspend fun run() = 1
    }

    open class Boxed {
        @RetryOnError open suspend fun run() = Sku("a")
    }

    open class Wrapped {
        @RetryOnError open suspend fun run(): Mono<Int> = Mono.just(1)
    }

    open class Splitting {
        @SplitOnError open suspend fun run(items: List<Int>) = items
    }

    open class Parking {
        @Parkable("runs") open suspend fun run() {}
    }

    open class WithCompanion {
        @OnError("shared") open fun run() = ""

        companion object {
            fun shared() = ""
        }
    }

    open class Defaults {
        @OnError("fallback") open fun run() = ""

        fun fallback(error: Exception, suffix: String = "!") = "$error$suffix"
    }

    open class Overloaded {
        @OnError(orElse = "none") @JvmOverloads open fun run(item: String = "") = item
    }

    private fun mistake(bean: Any) = assertThrows<RuntimeException> { Annotated.proxy(bean) }.message

    @Test
    fun `a calling handler may not suspend`() {
        assertThat(mistake(Calling()))
            .isEqualTo(
                "@OnWarning(\"heard\") on Calling.run(): heard() is a suspend function, but this handler runs where nothing can wait for it.\n" +
                    "Remove suspend. Only a handler that gives the result, @OnSuccess and @Finally may suspend."
            )
    }

    @Test
    fun `each thing that cannot work is refused by name`() {
        assertThat(mistake(Plain())).contains("Plain.run(): later() is a suspend function, but the method is not.")
        assertThat(mistake(NotNull())).contains("NotNull.run(): skip returns the empty value, and Integer has none.")
        assertThat(mistake(Boxed())).contains("Boxed.run(): a suspend function that returns the value class Sku")
        assertThat(mistake(Wrapped())).contains("Wrapped.run(): a suspend function that returns a Mono")
        assertThat(mistake(Splitting())).contains("Splitting.run(List<Integer>): a suspend function cannot be split.")
        assertThat(mistake(Parking())).contains("Parking.run(): a call whose result comes later cannot be parked.")
        assertThat(mistake(WithCompanion())).contains("shared is in the companion object.\nAnnotate it with @JvmStatic")
        assertThat(mistake(Defaults())).contains("the parameters of fallback(Exception, String) do not fit.")
        assertThat(mistake(Overloaded())).contains("Overloaded.run(): a proxy cannot advise a final method.")
    }

    /** Runs the main function of a class in a JVM with the weaver, or without a library. */
    private fun fork(main: Class<*>, weave: Boolean = false, without: String = "nothing at all"): String {
        val jars = System.getProperty("java.class.path").split(File.pathSeparator).filter { without !in it }
        val agent = jars.filter { weave && "aspectjweaver" in it }.map { "-javaagent:$it" }
        val java = Path.of(System.getProperty("java.home"), "bin", "java").toString()
        val options = listOf("-XX:TieredStopAtLevel=1", "-cp", jars.joinToString(File.pathSeparator))
        return ProcessBuilder(listOf(java) + agent + options + main.name)
            .redirectErrorStream(true)
            .start()
            .inputStream
            .reader()
            .readText()
    }

    object Woven {
        class Flows {
            @OnError(orElse = "2")
            fun all(): Flow<Int> = flow {
                emit(1)
                error("down")
            }
        }

        class Suspending {
            @OnError(orElse = "2") suspend fun one(): Int = error("down")
        }

        @JvmStatic
        fun main(args: Array<String>) = runBlocking {
            println(Flows().all().toList())
            println(runCatching { Suspending().one() })
        }
    }

    @Test
    fun `a woven flow works and a woven suspend function is refused`() {
        assertThat(fork(Woven::class.java, weave = true))
            .contains("[1, 2]", "Suspending.one(): a suspend function cannot be woven")
    }

    object WithoutReactor {
        open class Flows {
            @RetryOnError open fun all(): Flow<Int> = flowOf(1)
        }

        @JvmStatic
        fun main(args: Array<String>) = runBlocking {
            println(Annotated.proxy(Flows()).all().toList())
            println(runCatching { Annotated.proxy(Boxed()) })
        }
    }

    @Test
    fun `without the Reactor bridge a flow stays a value and a suspend function names the library`() {
        assertThat(fork(WithoutReactor::class.java, without = "reactor"))
            .contains(
                "[1]",
                "Flows.all() end when it returns its Flow, and miss the errors of collecting it. Add kotlinx-coroutines-reactor",
                "Boxed.run(): Spring cannot advise a suspend function without two libraries.",
            )
    }
}
