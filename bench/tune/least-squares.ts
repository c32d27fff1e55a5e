import { Matrix, solve } from 'ml-matrix';

const rounds = 6;
const nudge = 1e-3;

function dot(left: Float64Array, right: Float64Array): number {
  let total = 0;
  for (let index = 0; index < left.length; index++)
    total += (left[index] as number) * (right[index] as number);
  return total;
}

/** Levenberg-Marquardt from the origin: the point at which the errors' squares sum to the least. */
export function leastSquares(dimensions: number, errorsAt: (point: number[]) => Float64Array): number[] {
  let point = new Array<number>(dimensions).fill(0);
  let errors = errorsAt(point);
  let damping = 10;
  for (let round = 0; round < rounds; round++) {
    const slopes = point.map((value, axis) =>
      errorsAt(point.with(axis, value + nudge)).map(
        (error, row) => (error - (errors[row] as number)) / nudge,
      ),
    );
    const curvature = new Matrix(slopes.map((left) => slopes.map((right) => dot(left, right))));
    const gradient = Matrix.columnVector(slopes.map((slope) => dot(slope, errors)));
    for (; damping < 1e6; damping *= 4) {
      const step = solve(Matrix.eye(dimensions, dimensions, damping).add(curvature), gradient);
      const next = point.map((value, axis) => value - step.get(axis, 0));
      const nextErrors = errorsAt(next);
      if (dot(nextErrors, nextErrors) < dot(errors, errors)) {
        [point, errors, damping] = [next, nextErrors, damping / 3];
        break;
      }
    }
  }
  return point;
}
