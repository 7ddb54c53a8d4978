package tirante.app.storage;

import com.zaxxer.hikari.HikariDataSource;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.BeanFactoryAware;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.stereotype.Component;
import tirante.app.storage.embedded.EmbeddedDatabase;

/** Puts the embedded database, where there is one, behind the pool that Spring Boot makes. */
@Component
class ConnectionPool implements BeanPostProcessor, BeanFactoryAware {
    /** An embedded connection costs next to nothing, and writers that wait their turn must leave readers some. */
    private static final int EMBEDDED_CONNECTIONS = 100;

    private static final int HIKARI_DEFAULT_CONNECTIONS = 10;

    private @Nullable ConfigurableListableBeanFactory beans;

    @Override
    public void setBeanFactory(BeanFactory factory) {
        beans = (ConfigurableListableBeanFactory) factory;
    }

    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
        ConfigurableListableBeanFactory factory = Objects.requireNonNull(beans);
        if (bean instanceof HikariDataSource pool && factory.containsBean(DatabaseStartup.EMBEDDED)) {
            pool.setDataSource(factory.getBean(EmbeddedDatabase.class).connections());
            // Spring then closes the pool first, and the database after it.
            factory.registerDependentBean(DatabaseStartup.EMBEDDED, name);
            if (pool.getMaximumPoolSize() <= HIKARI_DEFAULT_CONNECTIONS) {
                pool.setMaximumPoolSize(EMBEDDED_CONNECTIONS);
                pool.setMinimumIdle(HIKARI_DEFAULT_CONNECTIONS);
            }
        }
        return bean;
    }
}
