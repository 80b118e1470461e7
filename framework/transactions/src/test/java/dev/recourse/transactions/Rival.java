package dev.recourse.transactions;

import dev.recourse.servers.Database;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntConsumer;

/** Another transaction on MariaDB, with which ours gets into a deadlock and loses, being the smaller one. */
final class Rival {
    private Rival() {}

    /**
     * Makes one statement of ours lose.
     *
     * @param held a code that our transaction has inserted
     * @param insert inserts the code that it is given, in our transaction
     */
    static void winAgainst(Database database, int held, IntConsumer insert) throws SQLException {
        try (Connection rival = database.connect();
                Statement statement = rival.createStatement()) {
            rival.setAutoCommit(false);
            statement.execute("insert into item (code) select seq from seq_1000_to_1100");
            CompletableFuture<Void> waiting = CompletableFuture.runAsync(() ->
                    Work.unchecked(() -> statement.execute("insert ignore into item (code) values (" + held + ")")));
            try {
                insert.accept(1000);
            } finally {
                waiting.join();
                rival.rollback();
            }
        }
    }
}
