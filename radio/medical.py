"""Which of a center's medical questions apply to a patient, and the answers as one sentence."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from agencies.problems import NotUnderstood
from radio.models.medical import MedicalQuestion

Answer = MedicalQuestion.Answer
YES, NO, UNKNOWN = {"y", "yes", "true"}, {"n", "no", "false"}, {"", "?", "u", "unk", "unknown"}


@dataclass(frozen=True)
class Patient:
    nature: str = ""
    age: int | None = None

    def is_asked(self, question: MedicalQuestion) -> bool:
        """What is not known rules nothing out."""
        if question.only_for and self.nature and question.only_for != self.nature:
            return False
        return question.from_age is None or self.age is None or self.age >= question.from_age


@dataclass(frozen=True)
class Report:
    said: str
    unanswered: list[str]


def patient_of(
    questions: Iterable[MedicalQuestion], answers: Mapping[str, str], nature: str = ""
) -> Patient:
    age = None
    for question in questions:
        text = answers.get(question.code, "").strip().lower()
        if question.answer == Answer.AGE and (
            years := re.fullmatch(r"\D*(\d{1,3})(?:s|y.*)?", text)
        ):
            age = int(years[1])
        if question.answer == Answer.COMPLAINT:
            nature = nature or next((n for n in MedicalQuestion.Nature.values if n in text), "")
    return Patient(nature, age)


def in_order(questions: list[MedicalQuestion], typed: Iterable[str]) -> dict[str, str]:
    """Answers typed one after another, each to the next question that applies."""
    answers: dict[str, str] = {}
    waiting = iter(questions)
    for text in typed:
        patient = patient_of(questions, answers)
        question = next((each for each in waiting if patient.is_asked(each)), None)
        if question is None:
            raise NotUnderstood(f'There is no question left for the answer "{text}".')
        answers[question.code] = text
    return answers


def report(questions: list[MedicalQuestion], answers: Mapping[str, str], nature: str) -> Report:
    if strays := sorted(set(answers) - {question.code for question in questions}):
        raise NotUnderstood(f"This center asks no question called {', '.join(strays)}.")
    patient = patient_of(questions, answers, nature)
    said, unanswered = [], []
    for question in questions:
        text = answers.get(question.code, "").strip()
        if text.lower() not in UNKNOWN:
            said.append(_say(question, text))
        elif patient.is_asked(question):
            unanswered.append(question.text)
    return Report(", ".join(filter(None, said)), unanswered)


def _say(question: MedicalQuestion, text: str) -> str:
    if question.answer not in (Answer.YES_NO, Answer.RESPONSE):
        return f"{question.said} {text}".strip()
    if text.lower() in YES:
        return question.said or f"{question.text} Yes"
    if text.lower() in NO:
        return question.said_no or f"{question.text} No"
    return f"{question.text} {text}"
