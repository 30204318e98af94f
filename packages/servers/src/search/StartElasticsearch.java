import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.elasticsearch.common.logging.LogConfigurator;
import org.elasticsearch.common.settings.Settings;
import org.elasticsearch.node.InternalSettingsPreparer;
import org.elasticsearch.node.Node;
import org.elasticsearch.plugins.PluginsLoader;

/** Starts an Elasticsearch 9 node. The stock launcher needs an agent that Maven Central does not have. */
public class StartElasticsearch {
    public static void main(String[] args) throws Exception {
        var home = Map.of("path.home", System.getProperty("es.path.home"));
        var config = Path.of(System.getProperty("es.path.conf"));

        LogConfigurator.registerErrorListener();
        var environment = InternalSettingsPreparer.prepareEnvironment(Settings.EMPTY, home, config, () -> "node");
        LogConfigurator.setClusterName("elasticsearch");
        LogConfigurator.setNodeName(environment.settings().get("node.name"));
        LogConfigurator.configure(environment, true);

        try {
            var modules = PluginsLoader.loadModulesBundles(environment.modulesDir(), false);
            var node = new Node(environment, PluginsLoader.createPluginsLoader(modules, Set.of(), Map.of(), false));
            Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(node)));
            node.start();
        } catch (Exception error) {
            error.printStackTrace();
            System.exit(1);
        }
        Thread.currentThread().join();
    }

    private static void stop(Node node) {
        try {
            node.prepareForClose();
            node.close();
        } catch (Exception error) {
            error.printStackTrace();
        }
    }
}
