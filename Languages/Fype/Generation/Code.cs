using System.Linq.Expressions;

namespace Ferite.Languages.Fype.Generation;

/// <summary>An expression tree, and how many nodes of the script it stands for.</summary>
internal readonly record struct Code(Expression Tree, int Size);
