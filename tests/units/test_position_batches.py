import asyncio

import pytest
import uvloop

from units.avl import express


@pytest.mark.parametrize(
    ("arrivals", "batches"),
    [
        pytest.param([], [1], id="a lone report waits for one lull"),
        pytest.param([3, 3, 0, 5], [7], id="senders that await their answers are not held longer"),
        pytest.param([2] * 8, [17], id="a trickle gathers for the whole time"),
        pytest.param([60, 60, 60], [121], id="a flood is written as soon as there is plenty"),
    ],
)
def test_how_long_a_batch_gathers(monkeypatch, arrivals, batches):
    """`arrivals` are the posts that come during each short wait, after a first one."""
    batcher, coming, answers, written = express.Batcher(), iter(arrivals), [], []
    sleep = asyncio.sleep

    def post(count):
        for _ in range(count):
            answers.append(batcher.submit(express.Posting(f"token {len(answers)}", "", "", [])))

    def wait(seconds):
        post(next(coming, 0))
        return sleep(0)

    def commit(postings):
        written.append(len(postings))
        return dict.fromkeys(range(len(postings)), "stored"), {}

    async def run():
        post(1)
        await batcher.writer
        return {answer.result() for answer in answers}

    monkeypatch.setattr(asyncio, "sleep", wait)
    monkeypatch.setattr(batcher, "_commit", commit)

    assert uvloop.run(run()) == {"stored"}
    assert written == batches
