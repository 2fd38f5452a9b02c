using System;
using static Flockwright.Core.Scalars;

namespace Flockwright.Core
{
    /// <summary>
    /// Works out the terms of a machine. It does the arithmetic, and leaves the rest to <see cref="Perceptions"/>.
    /// </summary>
    internal sealed class Formulas
    {
        private readonly Perceptions perceptions;

        /// <summary>By term. They are taken before anyone decides, so that all read the same.</summary>
        private readonly float[] means;

        public Formulas(Machine machine, Perceptions perceptions)
        {
            this.perceptions = perceptions;
            means = new float[machine.Terms.Count];
        }

        public void SetMean(Term mean, float value)
        {
            means[mean.Index] = value;
        }

        /// <summary>A missing condition always holds.</summary>
        public bool Holds(Term condition, Mover mover) => condition == null || Value(condition, mover) != 0;

        public float Value(Term term, Mover mover)
        {
            Term[] operands = term.Operands;
            switch (term.Operator)
            {
                case Operator.Constant:
                    return term.Number;
                case Operator.Mean:
                    return means[term.Index];
                case Operator.Negate:
                    return -Value(operands[0], mover);
                case Operator.Abs:
                    return Abs(Value(operands[0], mover));
                case Operator.Not:
                    return Holds(operands[0], mover) ? 0 : 1;
                case Operator.And:
                    return Holds(operands[0], mover) && Holds(operands[1], mover) ? 1 : 0;
                case Operator.Or:
                    return Holds(operands[0], mover) || Holds(operands[1], mover) ? 1 : 0;
            }
            if (operands.Length < 2)
            {
                return perceptions.Value(term, mover);
            }

            // With no infinity to start from, no later step can give NaN.
            float result = Combine(term.Operator, Value(operands[0], mover), Value(operands[1], mover));
            return Clamp(result, float.MinValue, float.MaxValue);
        }

        private static float Combine(Operator operation, float left, float right)
        {
            switch (operation)
            {
                case Operator.Add:
                    return left + right;
                case Operator.Subtract:
                    return left - right;
                case Operator.Multiply:
                    return left * right;
                case Operator.Divide:
                    return right == 0 ? 0 : left / right;
                case Operator.Min:
                    return Min(left, right);
                case Operator.Max:
                    return Max(left, right);
                case Operator.Less:
                    return left < right ? 1 : 0;
                case Operator.AtMost:
                    return left <= right ? 1 : 0;
                case Operator.More:
                    return left > right ? 1 : 0;
                case Operator.AtLeast:
                    return left >= right ? 1 : 0;
                case Operator.Equal:
                    return left == right ? 1 : 0;
                case Operator.Unequal:
                    return left != right ? 1 : 0;
                default:
                    throw new InvalidOperationException(operation + " does not take two numbers");
            }
        }
    }
}
