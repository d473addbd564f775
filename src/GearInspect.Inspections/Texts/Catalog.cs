using System.Reflection;
using System.Text.Json;

namespace GearInspect.Inspections.Texts;

/// <summary>The texts that some assemblies embed as texts.LANGUAGE.json or texts.TOPIC.LANGUAGE.json, each a flat object of keys.</summary>
internal sealed class Catalog(params Assembly[] assemblies)
{
    private readonly Dictionary<Language, Lazy<Dictionary<string, string>>> _texts = Language.All.ToDictionary(
        language => language,
        language => new Lazy<Dictionary<string, string>>(() => Load(assemblies, language))
    );

    public IReadOnlyDictionary<string, string> Texts(Language language) => _texts[language].Value;

    public Translator In(Language language, TimeZoneInfo? zone = null) => new(this, language, zone ?? TimeZoneInfo.Utc);

    private static Dictionary<string, string> Load(Assembly[] assemblies, Language language)
    {
        Dictionary<string, string> texts = [];
        foreach (var assembly in assemblies)
        {
            foreach (var name in assembly.GetManifestResourceNames().Where(name => HoldsTexts(name, language)))
            {
                using var stream = assembly.GetManifestResourceStream(name)!;
                using var json = JsonDocument.Parse(stream);
                foreach (var text in json.RootElement.EnumerateObject())
                    texts.Add(text.Name, text.Value.GetString()!);
            }
        }

        return texts;
    }

    private static bool HoldsTexts(string resource, Language language) =>
        resource.StartsWith("texts.", StringComparison.Ordinal) && resource.EndsWith($".{language.Code}.json", StringComparison.Ordinal);
}
