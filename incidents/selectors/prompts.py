from agencies.problems import NotFound
from incidents.actions.prompts import prompt_audience
from incidents.models.prompts import Prompt
from incidents.selectors.calls import visible_calls
from journal.actors import Actor
from journal.visibility import admits


def access_prompt(actor: Actor, pk: int) -> Prompt:
    for prompt in Prompt.objects.filter(center=actor.center, pk=pk):
        call_seen = not prompt.incident_id or visible_calls(actor).filter(pk=prompt.incident_id)
        if call_seen and admits(prompt_audience(prompt), actor):
            return prompt
    raise NotFound(f"There is no prompt numbered {pk}.")
