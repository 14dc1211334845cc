import asyncio

import pytest
from asgiref.sync import async_to_sync

from journal.live.hub import in_thread


@pytest.mark.django_db
def test_canceling_a_waiter_ends_it_and_lets_the_publish_finish():
    async def scene():
        begun, go, published = asyncio.Event(), asyncio.Event(), asyncio.Event()

        async def publish():
            begun.set()
            await go.wait()
            published.set()

        async def forever():
            while True:
                await in_thread(lambda: async_to_sync(publish)())()

        waiter = asyncio.create_task(forever())
        await begun.wait()
        waiter.cancel()
        await asyncio.wait([waiter], timeout=10)
        go.set()
        await asyncio.wait_for(published.wait(), 10)
        return waiter.cancelled()

    assert asyncio.run(scene())
