namespace PluginLoader;

/// <summary>What the class <c>Plugin</c> in each script must offer.</summary>
public interface IPlugin
{
    string Name { get; }

    string Transform(string text);
}
