package dev.recourse.spring.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.zaxxer.hikari.HikariDataSource;
import dev.recourse.Conditions;
import dev.recourse.Outcome;
import dev.recourse.VoidBlock;
import dev.recourse.Warning;
import dev.recourse.WarningException;
import dev.recourse.spring.JdbcWarning;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.context.runner.ContextConsumer;
import org.springframework.context.ApplicationContext;
import org.springframework.jdbc.SQLWarningException;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.jdbc.datasource.LazyConnectionDataSourceProxy;
import org.springframework.transaction.support.TransactionTemplate;

class JdbcBridgeTest {
    private final WarningDriver driver = new WarningDriver();
    private final ApplicationContextRunner pooled = Apps.small().withBean("pool", HikariDataSource.class, () -> {
        HikariDataSource made = new HikariDataSource();
        made.setDataSource(driver);
        made.setMaximumPoolSize(1);
        return made;
    });

    private HikariDataSource pool;
    private JdbcTemplate jdbc;
    private TransactionTemplate transactions;

    private void bridged(ContextConsumer<ApplicationContext> test) {
        pooled.withPropertyValues("recourse.bridges.jdbc.enabled=true")
                .withBean("lazy", DataSource.class, () -> new LazyConnectionDataSourceProxy(driver))
                .run(context -> {
                    pool = context.getBean(HikariDataSource.class);
                    jdbc = new JdbcTemplate(pool);
                    transactions = new TransactionTemplate(new DataSourceTransactionManager(pool));
                    jdbc.execute("create table names (name varchar)");
                    test.accept(context);
                    assertThat(pool.getHikariPoolMXBean().getActiveConnections())
                            .isZero();
                });
    }

    private void insert() {
        jdbc.update("insert into names values (?)", "Ys");
    }

    private int rows() {
        return jdbc.queryForObject("select count(*) from names", Integer.class);
    }

    private static List<String> warningsOf(VoidBlock<?> block) {
        Outcome<Void> outcome = Conditions.capture(block);
        assertThat(outcome.error()).isEmpty();
        return outcome.warnings().stream().map(Warning::message).toList();
    }

    @Test
    void itIsOffByDefault() {
        pooled.run(
                context -> assertThat(context.getBean(DataSource.class)).isExactlyInstanceOf(HikariDataSource.class));
    }

    @Test
    void eachWarningOfAStatementIsSignalledOnce() {
        bridged(context -> {
            driver.warnAt("executeUpdate", "cut", "rounded");

            Outcome<Void> outcome = Conditions.capture(this::insert);

            assertThat(outcome.warnings()).map(Warning::message).containsExactly("cut", "rounded");
            assertThat(((JdbcWarning) outcome.warnings().get(0)).sqlWarning().getSQLState())
                    .isEqualTo("01004");
            assertThat(warningsOf(this::insert)).isEmpty();
        });
    }

    @Test
    void strictnessRollsTheTransactionBack() {
        bridged(context -> {
            driver.warnAt("executeUpdate", "cut");

            assertThatThrownBy(() ->
                            Conditions.warningsAsErrors(() -> transactions.executeWithoutResult(status -> insert())))
                    .isInstanceOf(WarningException.class)
                    .hasMessage("cut");
            assertThat(rows()).isZero();
        });
    }

    @Test
    void aCommitNeverSeemsToHaveFailed() {
        bridged(context -> {
            driver.warnAt("commit", "slow replica");
            List<String> trace = new ArrayList<>();

            assertThatThrownBy(() -> Conditions.warningsAsErrors(() -> {
                        transactions.executeWithoutResult(status -> insert());
                        trace.add("committed");
                    }))
                    .hasMessage("slow replica");
            assertThat(trace).containsExactly("committed");
            assertThat(rows()).isOne();
        });
    }

    @Test
    void theNextBorrowerDoesNotGetAConnectionsOldWarnings() {
        bridged(context -> {
            driver.warnAt("commit", "old");
            transactions.executeWithoutResult(status -> insert());

            assertThat(warningsOf(() -> transactions.executeWithoutResult(status -> insert())))
                    .isEmpty();
        });
    }

    @Test
    void aWarningThatComesAfterTheExecutionIsSignalledAtTheClose() {
        bridged(context -> assertThat(warningsOf(() -> {
                    try (Connection connection = pool.getConnection();
                            Statement statement = connection.createStatement()) {
                        statement.execute("select 1");
                        driver.warnAt("getMoreResults", "late");
                        statement.getMoreResults();
                        assertThat(statement.getConnection()).isEqualTo(connection);
                    }
                }))
                .containsExactly("late"));
    }

    @Test
    void theApplicationCanStillReadTheWarnings() {
        bridged(context -> {
            jdbc.setIgnoreWarnings(false);
            driver.warnAt("executeUpdate", "cut");

            Outcome<Void> outcome = Conditions.capture(this::insert);

            assertThat(outcome.error()).containsInstanceOf(SQLWarningException.class);
            assertThat(outcome.warnings()).hasSize(1);
        });
    }

    @Test
    void outsideAScopeTheDriverIsNotAsked() {
        bridged(context -> {
            insert();

            assertThat(driver.asked).hasValue(0);
        });
    }

    @Test
    void aDataSourceAroundAnotherSignalsNothingTwice() {
        bridged(context -> {
            context.getBean("lazy", LazyConnectionDataSourceProxy.class).setTargetDataSource(pool);
            jdbc = new JdbcTemplate(context.getBean("lazy", DataSource.class));
            driver.warnAt("executeUpdate", "cut");

            assertThat(warningsOf(this::insert)).containsExactly("cut");
        });
    }

    @Test
    void aDataSourceOfAFinalClassIsWatchedThroughItsInterfaces() {
        DataSource ofFinalClass = (DataSource) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {DataSource.class},
                (proxy, method, arguments) -> method.invoke(driver, arguments));
        Apps.small()
                .withBean(DataSource.class, () -> ofFinalClass)
                .withPropertyValues("recourse.bridges.jdbc.enabled=true")
                .run(context -> {
                    driver.warnAt("execute", "cut");

                    assertThat(warningsOf(
                                    () -> new JdbcTemplate(context.getBean(DataSource.class)).execute("select 1")))
                            .containsExactly("cut");
                });
    }

    @Test
    void aDriversErrorArrivesAsItIs() {
        bridged(context -> {
            try (Connection connection = pool.getConnection()) {
                assertThatThrownBy(() -> connection.prepareStatement("nonsense"))
                        .isInstanceOf(SQLException.class);
            }
        });
    }

    @Test
    void anEvictedConnectionIsNotHandedOutAgain() {
        bridged(context -> {
            Connection evicted = pool.getConnection();
            Connection physical = evicted.unwrap(Connection.class);

            pool.evictConnection(evicted);

            try (Connection next = pool.getConnection()) {
                assertThat(next.unwrap(Connection.class)).isNotSameAs(physical);
            }
        });
    }
}
