"""The wording of the problems of workers and clusters."""

from .message import Messages

# fmt: off
MESSAGES = Messages(
    errors={
        "checkpoint_foreign": "The checkpoint {element} is of another {what}. Run that again to "
            "finish it, or delete the file, or choose another results folder or search.checkpoint.",
        "checkpoint_unreadable": "{element} is not a checkpoint that this version can read. Delete "
            "it, or choose another results folder or search.checkpoint.",
        "checkpoint_unwritable": "The checkpoint {element} cannot be written: {detail}. Choose "
            "another place in search.checkpoint.",
        "dask_missing": "search.scheduler needs Dask, which is not installed. Leave the setting "
            'out, or run this with the Dask version of the cluster: "{python}" -m pip install '
            "distributed==VERSION",
        "cluster_unreachable": "search.scheduler is '{address}', where no Dask scheduler answers "
            "({reason}). Start the cluster, correct the address, such as tcp://host:8786, or "
            "leave the setting out to work on this computer.",
        "cluster_empty": "The cluster at {address} has no workers. Start some, or leave "
            "search.scheduler out to work on this computer.",
        "cluster_lacks": "A machine of the cluster at {address} lacks {package}. Install this "
            "release of Standpipe on every machine and restart Dask there, or leave "
            "search.scheduler out.",
        "cluster_version": "A machine of the cluster at {address} runs {theirs}, but this computer "
            "runs {ours}. Install the same on both and restart Dask there, or leave "
            "search.scheduler out.",
        "cluster_lost": "The cluster at {address} failed part-way ({reason}). Check that its "
            "scheduler is running and run again, or leave search.scheduler out.",
        "cluster_dying": "The workers of the cluster at {address} keep dying. Look in their logs, "
            "or leave search.scheduler out.",
    },
    cautions={
        "evaluations_lost": "EPANET crashed or hung on {count} of the designs that were tried. "
            "They were counted as unworkable, so a cheaper design may have been missed.",
    },
    notes={
        "search_resumed": "The search went on from the checkpoint {element}.",
    },
)
# fmt: on
