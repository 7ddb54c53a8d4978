package tirante;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

/** Starts the web application. */
@SpringBootApplication
public class TiranteApplication {
    public static void main(String[] args) {
        SpringApplication.run(TiranteApplication.class, args);
    }
}
