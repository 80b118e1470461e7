package dev.recourse.spring.internal.kafka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.times;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import java.time.Duration;
import java.util.List;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.common.PartitionInfo;
import org.junit.jupiter.api.Test;

class KnownPartitionsTest {
    private static final List<PartitionInfo> ONE = List.of(new PartitionInfo("orders-dlt", 0, null, null, null));

    private final Consumer<?, ?> consumer = mock();
    private final KnownPartitions known = new KnownPartitions();

    @Test
    void theBrokerIsAskedUntilTheTopicExistsAndThenOnlyAfterAFailure() {
        when(consumer.partitionsFor("orders-dlt", Duration.ZERO))
                .thenReturn(List.of())
                .thenReturn(ONE);

        assertThat(known.around(consumer).partitionsFor("orders-dlt", Duration.ZERO))
                .isEmpty();
        for (int i = 0; i < 3; i++) {
            assertThat(known.around(consumer).partitionsFor("orders-dlt", Duration.ZERO))
                    .isEqualTo(ONE);
        }
        verify(consumer, times(2)).partitionsFor("orders-dlt", Duration.ZERO);

        known.forget();
        assertThat(known.around(consumer).partitionsFor("orders-dlt", Duration.ZERO))
                .isEqualTo(ONE);
        verify(consumer, times(3)).partitionsFor("orders-dlt", Duration.ZERO);
    }
}
