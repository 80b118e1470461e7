package com.example

import dev.recourse.servers.Postgres
import io.r2dbc.spi.ConnectionFactories
import io.r2dbc.spi.ConnectionFactory
import java.util.concurrent.CopyOnWriteArrayList
import javax.sql.DataSource
import org.junit.jupiter.api.BeforeEach
import org.junit.jupiter.api.Timeout
import org.springframework.boot.autoconfigure.SpringBootApplication
import org.springframework.boot.test.context.SpringBootTest
import org.springframework.context.annotation.Bean
import org.springframework.context.annotation.Import
import org.springframework.context.annotation.Primary
import org.springframework.jdbc.core.JdbcTemplate
import org.springframework.jdbc.datasource.DriverManagerDataSource
import org.springframework.jdbc.support.JdbcTransactionManager
import org.springframework.r2dbc.connection.R2dbcTransactionManager
import org.springframework.r2dbc.core.DatabaseClient
import org.springframework.transaction.annotation.EnableTransactionManagement

/** What the beans of a test have done, in order. */
val trace = CopyOnWriteArrayList<String>()

fun note(event: String) {
    trace += event
}

@SpringBootApplication
@Import(
    PlainFunctionsTest.Catalog::class,
    PlainFunctionsTest.Shop::class,
    ManualTest.Traps::class,
    SuspendTest.Rows::class,
    SuspendTest.Work::class,
    ConcurrencyTest.Cells::class,
    ConcurrencyTest.Jobs::class,
    FlowTest.Feed::class,
    TransactionsTest.Writer::class,
    TransactionsTest.Importer::class,
)
@EnableTransactionManagement(proxyTargetClass = true)
class Application {
    private val database =
        Postgres.newDatabase().also { it.execute("create table entry (number int unique check (number > 0))") }

    @Bean fun dataSource(): DataSource = DriverManagerDataSource(database.jdbcUrl())

    @Bean fun connections(): ConnectionFactory = ConnectionFactories.get(database.r2dbcUrl())

    @Bean fun jdbcTemplate(dataSource: DataSource) = JdbcTemplate(dataSource)

    @Bean fun client(connections: ConnectionFactory) = DatabaseClient.create(connections)

    @Bean fun jdbc(dataSource: DataSource) = JdbcTransactionManager(dataSource)

    @Bean @Primary fun r2dbc(connections: ConnectionFactory) = R2dbcTransactionManager(connections)
}

@SpringBootTest
@Timeout(120)
abstract class InApplication {
    @BeforeEach fun forget() = trace.clear()
}
