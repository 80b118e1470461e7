package dev.recourse.spring.internal.parking;

import dev.recourse.aspects.internal.declaration.PlanningContext;
import dev.recourse.aspects.internal.plan.Planner;
import dev.recourse.spring.ArgumentEncryptor;
import dev.recourse.spring.ParkedCalls;
import dev.recourse.spring.RecourseAutoConfiguration;
import dev.recourse.spring.internal.context.SpringRuntimeSettings;
import io.micrometer.core.instrument.MeterRegistry;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.actuate.autoconfigure.endpoint.condition.ConditionalOnAvailableEndpoint;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnSingleCandidate;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.sql.init.dependency.DependsOnDatabaseInitialization;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.ImportRuntimeHints;
import org.springframework.context.annotation.Role;
import org.springframework.jdbc.core.JdbcTemplate;

/** The store of parked calls, in the application's own data source. */
@AutoConfiguration(
        after = RecourseAutoConfiguration.class,
        afterName = {
            "org.springframework.boot.autoconfigure.jdbc.DataSourceAutoConfiguration",
            "org.springframework.boot.jdbc.autoconfigure.DataSourceAutoConfiguration"
        })
@ConditionalOnClass(JdbcTemplate.class)
@ConditionalOnBean(name = SpringRuntimeSettings.BEAN)
@ConditionalOnSingleCandidate(DataSource.class)
@Conditional(OnParkableMethod.class)
@EnableConfigurationProperties(ParkingProperties.class)
@ImportRuntimeHints(Schema.Hints.class)
final class ParkingAutoConfiguration {
    private ParkingAutoConfiguration() {}

    /** Planning asks for it while the post-processors are made, so it finds the others only when a call is parked. */
    @Bean
    @Role(BeanDefinition.ROLE_INFRASTRUCTURE)
    static PlanningContext.CallStore recourseCallStore(BeanFactory beans) {
        return new PlanningContext.CallStore() {
            @Override
            public void park(String name, @Nullable Object[] arguments, @Nullable Object condition) {
                beans.getBean(Parking.class).park(name, arguments, condition);
            }

            @Override
            public PlanningContext.@Nullable Replay beginCall(String name) {
                return RunningReplay.begin(name);
            }
        };
    }

    @Bean
    @DependsOnDatabaseInitialization
    static ParkedTable recourseParkedTable(DataSource dataSource, ParkingProperties properties) {
        Schema.prepare(dataSource, properties.initializeSchema());
        return new ParkedTable(dataSource, Json.available());
    }

    @Bean
    static ParkableMethods recourseParkableMethods(
            Planner planner,
            ConfigurableListableBeanFactory beans,
            ObjectProvider<ArgumentEncryptor> encryptor,
            ParkingProperties properties) {
        return new ParkableMethods(
                planner, beans, new ArgumentCodec(Json.available(), encryptor.getIfAvailable(), properties.maxSize()));
    }

    @Bean
    static Parking recourseParking(ParkedTable table, ParkableMethods methods, ParkingProperties properties) {
        return new Parking(table, methods, properties.maxCalls());
    }

    @Bean
    static ParkedCalls recourseParkedCalls(ParkedTable table, ParkableMethods methods) {
        return new DefaultParkedCalls(table, methods);
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(MeterRegistry.class)
    static final class Meters {
        @Bean
        static ParkedGauges recourseParkedGauges(ParkedCalls calls, ObjectProvider<MeterRegistry> registry) {
            return new ParkedGauges(calls, registry);
        }
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(ConditionalOnAvailableEndpoint.class)
    static final class Actuator {
        @Bean
        @ConditionalOnAvailableEndpoint
        static ParkedCallsEndpoint recourseParkedCallsEndpoint(ParkedCalls calls, ParkingProperties properties) {
            return properties.endpointWritable()
                    ? new ParkedCallsEndpoint.Writable(calls)
                    : new ParkedCallsEndpoint(calls);
        }
    }
}
