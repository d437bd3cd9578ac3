"""Trains the largest network of Fig. 5 in PyTorch on one thread, and prints one JSON object.

The work is that of

    perceptlab run assignment.network --set variant=integration-hidden --set size=paper \\
        --set epochs=EPOCHS --set trials=200 --threads 1 --json

except for testing, which is left out here. The random numbers differ, so losses agree only to a few per cent.
"""

import argparse
import json
import math
import os
import time

os.environ["OMP_NUM_THREADS"] = os.environ["OPENBLAS_NUM_THREADS"] = os.environ["MKL_NUM_THREADS"] = "1"

import torch  # noqa: E402 (the libraries read their thread counts on loading)

UNITS, HIDDEN, INTEGRATION = 400, 500, 2000
TRAINING, VALIDATION, BATCH = 50_000, 10_000, 200
C, U, V = 0, 1, 2


class Population:
    """Gaussian receptive fields at random centres, with a given mean summed squared response."""

    def __init__(self, units, features, width, power):
        self.features = features
        self.width = width
        self.centres = torch.rand(units, len(features))
        overlap = math.sqrt(math.pi) * width * math.erf(1 / width) - width**2 * (1 - math.exp(-1 / width**2))
        self.peak = math.sqrt(power / (units * overlap ** len(features)))

    def respond(self, scenes):
        """The summed responses to both stimuli, for scenes by example, stimulus and feature."""
        return torch.cat([self._respond(part[:, :, self.features]) for part in scenes.split(BATCH)])

    def _respond(self, points):
        squares = points.square().sum(2, keepdim=True) - 2 * points @ self.centres.T + self.centres.square().sum(1)
        return self.peak * torch.exp(squares / (-2 * self.width**2)).sum(1)


def draw_examples(count, x, y, integration, output):
    scenes = torch.rand(count, 2, 3)
    inputs = torch.cat([x.respond(scenes), y.respond(scenes)], 1) + torch.randn(count, 2 * UNITS)
    return inputs, integration.respond(scenes), output.respond(scenes)


def dense(inputs, outputs):
    layer = torch.nn.Linear(inputs, outputs)
    torch.nn.init.xavier_uniform_(layer.weight)
    torch.nn.init.zeros_(layer.bias)
    return torch.nn.Sequential(layer, torch.nn.ReLU(inplace=True))


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--epochs", type=int, default=2)
    parser.add_argument("--seed", type=int, default=1)
    arguments = parser.parse_args()
    if arguments.epochs < 1:
        parser.error("--epochs must be at least 1")
    torch.set_num_threads(1)
    torch.set_flush_denormal(True)
    torch.manual_seed(arguments.seed)

    start = time.perf_counter()
    codes = (
        Population(UNITS, [C, U], 0.16204, 20),
        Population(UNITS, [C, V], 0.16204, 20),
        Population(INTEGRATION, [C, U, V], 0.12891, 40),
        Population(UNITS, [U, V], 0.16204, 20),
    )
    training = draw_examples(TRAINING, *codes)
    validation = draw_examples(VALIDATION, *codes)
    body = torch.nn.Sequential(dense(2 * UNITS, HIDDEN), dense(HIDDEN, HIDDEN), dense(HIDDEN, INTEGRATION))
    head = dense(INTEGRATION, UNITS)
    optimiser = torch.optim.Adam([*body.parameters(), *head.parameters()], lr=1e-3, eps=1e-7)

    def loss_of(inputs, integration, output):
        integrated = body(inputs)
        error = torch.nn.functional.mse_loss
        return error(integrated, integration) + 0.5 * error(head(integrated), output)

    training_start = time.perf_counter()
    losses = []
    for _ in range(arguments.epochs):
        for batch in torch.randperm(TRAINING).split(BATCH):
            optimiser.zero_grad(set_to_none=True)
            loss_of(*(part[batch] for part in training)).backward()
            optimiser.step()
        with torch.no_grad():
            batches = zip(*(part.split(BATCH) for part in validation))
            losses.append(sum(loss_of(*batch).item() for batch in batches) * BATCH / VALIDATION)
    end = time.perf_counter()
    print(json.dumps({"seconds": end - start, "training_seconds": end - training_start, "loss": min(losses)}))


if __name__ == "__main__":
    main()
