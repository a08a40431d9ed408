using Ferite.Library;
using Ferite.Runtime.Interop.Clr;
using Ferite.Runtime.Modules;

namespace Ferite.Hosting;

/// <summary>The modules that one engine offers: the host's own, then the standard ones.</summary>
internal sealed class ModuleCatalog(FeriteOptions options)
{
    private readonly Dictionary<string, object>? _hostModules = options.Modules.Count == 0 ? null : new(options.Modules, StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, ModuleDefinition> _found = new(StringComparer.OrdinalIgnoreCase);

    public ModuleDefinition? Find(string name)
    {
        lock (_found)
        {
            if (_found.TryGetValue(name, out ModuleDefinition? known))
                return known;
            ModuleDefinition? module = _hostModules?.GetValueOrDefault(name) is { } source ? HostModule.Define(name, source) : StandardModules.Find(name);
            return module is null ? null : _found[name] = module;
        }
    }
}
