package com.example

import dev.recourse.annotation.OnError
import dev.recourse.annotation.Parkable
import dev.recourse.annotation.Restartable
import dev.recourse.annotation.RethrowAs
import dev.recourse.annotation.SplitOnError
import dev.recourse.annotation.UsePolicy
import java.io.IOException
import java.util.concurrent.CompletableFuture
import org.assertj.core.api.Assertions.assertThat
import org.assertj.core.api.Assertions.assertThatThrownBy
import org.junit.jupiter.api.Test
import org.springframework.beans.factory.annotation.Autowired
import org.springframework.jdbc.core.JdbcTemplate
import org.springframework.stereotype.Component
import org.springframework.transaction.annotation.Transactional

@JvmInline value class Sku(val code: String)

class PlainFunctionsTest(
    @param:Autowired val catalog: Catalog,
    @param:Autowired val shop: Shop,
    @param:Autowired val jdbc: JdbcTemplate,
) : InApplication() {
    @Component
    class Catalog(private val jdbc: JdbcTemplate) {
        @OnError(orElse = "null") fun find(): String? = error("down")

        @OnError(orElse = "null") fun word(): String = error("down")

        @Restartable fun parse(text: String): Int? = text.toInt()

        @OnError fun later(): CompletableFuture<String?> = CompletableFuture.failedFuture(IOException())

        @OnError fun done(): CompletableFuture<Unit> = CompletableFuture.failedFuture(IOException())

        @OnError("ignore") fun handled(): CompletableFuture<Unit> = CompletableFuture.failedFuture(IOException())

        @OnError("describe")
        fun price(item: String, currency: String = "EUR"): String = throw IOException("$item $currency")

        @OnError("inside") internal fun hidden(): String = error("down".also(::note))

        @OnError("shared") fun viaCompanion(): String = error("down")

        @OnError("standIn") fun successor(sku: Sku): Sku = error("no ${sku.code}")

        @RethrowAs(type = IOException::class, message = "No {item}") fun translated(item: String): String = error(item)

        @SplitOnError
        @Parkable("entries")
        @UsePolicy("keep")
        @Transactional("jdbc")
        fun save(numbers: List<Int>) = numbers.forEach { jdbc.update("insert into entry values (?)", it) }

        private fun ignore() = note("ignored")

        private fun describe(error: IOException, item: String, currency: String) =
            "${error.message}: $item in $currency"

        internal fun inside() = "internal"

        private fun standIn(sku: Sku) = Sku(sku.code + "-2")

        companion object {
            @JvmStatic fun shared() = "companion"
        }
    }

    @Component
    class Shop(private val catalog: Catalog) {
        @UsePolicy("lenient") fun load(vararg cells: String) = cells.map(catalog::parse)
    }

    @Test
    fun `the literal null is null only where the type is nullable`() {
        assertThat(catalog.find()).isNull()
        assertThat(catalog.word()).isEqualTo("null")
    }

    @Test
    fun `null is the empty value of a nullable type`() {
        assertThat(shop.load("1", "x", "3")).containsExactly(1, null, 3)
        assertThat(catalog.later().get()).isNull()
    }

    @Test
    fun `Unit is like void`() {
        assertThat(catalog.done().get()).isSameAs(Unit)
        assertThat(catalog.handled().get()).isSameAs(Unit)
        assertThat(trace).containsExactly("ignored")
    }

    @Test
    fun `a private handler gets default arguments filled in`() {
        assertThat(catalog.price("tea")).isEqualTo("tea EUR: tea in EUR")
    }

    @Test
    fun `internal functions go by their written names in annotations and in the configuration`() {
        assertThat(catalog.hidden()).isEqualTo("internal")
        assertThat(trace).containsExactly("down", "down")
    }

    @Test
    fun `a static function of the companion is a handler`() {
        assertThat(catalog.viaCompanion()).isEqualTo("companion")
    }

    @Test
    fun `value classes pass to and from a handler`() {
        assertThat(catalog.successor(Sku("a"))).isEqualTo(Sku("a-2"))
    }

    @Test
    fun `no exception needs declaring`() {
        assertThatThrownBy { catalog.translated("tea") }.isInstanceOf(IOException::class.java).hasMessage("No tea")
    }

    @Test
    fun `a list is split and its bad item parked`() {
        jdbc.update("delete from entry")
        catalog.save(listOf(1, -2, 3))

        assertThat(jdbc.queryForList("select number from entry order by 1", Int::class.java)).containsExactly(1, 3)
        assertThat(jdbc.queryForList("select arguments from recourse_parked_call", String::class.java))
            .containsExactly("[[-2]]")
    }
}
