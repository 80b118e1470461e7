package com.example

import dev.recourse.DeferredErrorsException
import dev.recourse.annotation.DeferErrors
import dev.recourse.annotation.Deferrable
import dev.recourse.annotation.OnError
import dev.recourse.annotation.Restartable
import dev.recourse.annotation.RetryOnError
import dev.recourse.annotation.UsePolicy
import dev.recourse.spring.RecourseAutoConfiguration
import java.io.IOException
import java.util.function.Supplier
import kotlinx.coroutines.flow.Flow
import kotlinx.coroutines.flow.flow
import kotlinx.coroutines.flow.flowOf
import kotlinx.coroutines.flow.toList
import kotlinx.coroutines.runBlocking
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.BeforeEach
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.assertThrows
import org.junit.jupiter.api.extension.ExtendWith
import org.springframework.beans.factory.annotation.Autowired
import org.springframework.boot.autoconfigure.ImportAutoConfiguration
import org.springframework.boot.builder.SpringApplicationBuilder
import org.springframework.boot.test.system.CapturedOutput
import org.springframework.boot.test.system.OutputCaptureExtension
import org.springframework.context.ApplicationContextInitializer
import org.springframework.context.support.GenericApplicationContext
import org.springframework.jdbc.core.JdbcTemplate
import org.springframework.jdbc.support.JdbcTransactionManager
import org.springframework.r2dbc.core.DatabaseClient
import org.springframework.r2dbc.core.await
import org.springframework.stereotype.Component
import org.springframework.transaction.UnexpectedRollbackException
import org.springframework.transaction.annotation.EnableTransactionManagement
import org.springframework.transaction.annotation.Propagation
import org.springframework.transaction.annotation.Transactional

class TransactionsTest(
    @param:Autowired val importer: Importer,
    @param:Autowired val writer: Writer,
    @param:Autowired val jdbc: JdbcTemplate,
) : InApplication() {
    @Component
    class Writer(private val client: DatabaseClient) {
        suspend fun insert(number: Int) = client.sql("insert into entry values ($number)").await()

        @Restartable @Transactional(propagation = Propagation.NESTED) suspend fun nested(number: Int) = insert(number)

        @Restartable
        @Transactional(propagation = Propagation.REQUIRES_NEW)
        suspend fun separate(number: Int) = insert(number)

        @Restartable suspend fun bare(number: Int) = insert(number)

        @Deferrable suspend fun checked(number: Int) = insert(number.also { require(it > 0) })

        @OnError
        @Transactional
        suspend fun halfDone() {
            insert(1)
            throw IOException("checked")
        }

        @RetryOnError
        @Transactional
        fun streamed(): Flow<Int> = flow {
            insert(1)
            note("attempt")
            if (trace.size == 1) throw IOException("checked")
            emit(1)
        }

        @OnError @Transactional("jdbc") fun blocking(): Flow<Int?> = flowOf(null, 1)
    }

    @Component
    class Importer {
        @UsePolicy("lenient")
        @Transactional
        suspend fun load(write: suspend (Int) -> Unit) = listOf(1, -2, 3).forEach { write(it) }

        @DeferErrors
        @Transactional
        suspend fun allOrNothing(write: suspend (Int) -> Unit) = listOf(1, -2, 3, -4).forEach { write(it) }
    }

    @BeforeEach
    fun empty() {
        jdbc.update("delete from entry")
    }

    private fun stored() = jdbc.queryForList("select number from entry order by 1", Int::class.java)

    @Test
    fun `a savepoint for each row keeps the good ones`() {
        runBlocking { importer.load { writer.nested(it) } }

        assertThat(stored()).containsExactly(1, 3)
    }

    @Test
    fun `a transaction for each row keeps the good ones`() {
        runBlocking { importer.load { writer.separate(it) } }

        assertThat(stored()).containsExactly(1, 3)
    }

    @Test
    fun `a skip in an aborted transaction does not pass for success`() {
        assertThrows<UnexpectedRollbackException> { runBlocking { importer.load { writer.bare(it) } } }

        assertThat(stored()).isEmpty()
    }

    @Test
    fun `deferred errors roll everything back`() {
        val thrown =
            assertThrows<DeferredErrorsException> { runBlocking { importer.allOrNothing { writer.checked(it) } } }

        assertThat(thrown.errors()).hasSize(2)
        assertThat(stored()).isEmpty()
    }

    @Test
    fun `a checked error that is recovered from rolls back`() {
        runBlocking { writer.halfDone() }

        assertThat(stored()).isEmpty()
    }

    @Test
    fun `each attempt of a flow has its own transaction`() {
        assertThat(runBlocking { writer.streamed().toList() }).containsExactly(1)
        assertThat(trace).hasSize(2)
        assertThat(stored()).containsExactly(1)
    }

    @Test
    fun `a flow keeps its nulls beside a JDBC transaction`() {
        assertThat(runBlocking { writer.blocking().toList() }).containsExactly(null, 1)
    }

    @ImportAutoConfiguration(RecourseAutoConfiguration::class)
    @EnableTransactionManagement(proxyTargetClass = true)
    open class OnJdbc(private val jdbc: JdbcTemplate) {
        @OnError
        @Transactional
        open suspend fun halfDone() {
            jdbc.update("insert into entry values (1)")
            error("down")
        }
    }

    @Test
    @ExtendWith(OutputCaptureExtension::class)
    fun `a JDBC transaction does not cover a suspend function and start-up says so`(output: CapturedOutput) {
        val beans =
            ApplicationContextInitializer<GenericApplicationContext> {
                it.registerBean(JdbcTemplate::class.java, Supplier { jdbc })
                it.registerBean(
                    JdbcTransactionManager::class.java,
                    Supplier { JdbcTransactionManager(jdbc.dataSource!!) },
                )
            }
        SpringApplicationBuilder(OnJdbc::class.java).initializers(beans).run("--spring.config.name=none").use {
            runBlocking { it.getBean(OnJdbc::class.java).halfDone() }
        }

        assertThat(stored()).containsExactly(1)
        assertThat(output.all).contains("OnJdbc.halfDone(): Spring ends a JDBC or JPA transaction before")
    }
}
